import { Part } from './part';

export class SettingsPart extends Part {}
