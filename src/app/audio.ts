import { Part } from './part';

export class AudioPart extends Part {}
