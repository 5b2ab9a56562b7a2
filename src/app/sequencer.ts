import { Part } from './part';

export class SequencerPart extends Part {}
