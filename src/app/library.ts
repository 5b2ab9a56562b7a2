import { Part } from './part';

export class LibraryPart extends Part {}
