import { Part } from './part';

export class InputPart extends Part {}
