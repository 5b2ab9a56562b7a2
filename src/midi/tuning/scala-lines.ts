import { quote } from '../../common/quote';
import { decodeText, MEGABYTE } from '../../common/text-file';

export const MAX_TUNING_BYTES = MEGABYTE;

/** DOS editors end a file with this. */
const END_OF_FILE = '\x1a';

/** Walks the lines of a Scala file, past its comments, and blames the present line for any fault. */
export class ScalaLines {
  private readonly lines: string[];
  private read = 0;

  constructor(
    file: Uint8Array | string,
    private readonly what: string,
  ) {
    const text = decodeText(file, MAX_TUNING_BYTES, what).split(END_OF_FILE, 1)[0].trimEnd();
    if (text === '') throw new Error(`The ${what} is empty.`);
    this.lines = text.split('\n');
  }

  /** The number of the line last read, from 1. */
  get number(): number {
    return this.read;
  }

  /**
   * The description may be blank. So may the first line, if the text was pasted, and then it is not
   * the description.
   */
  skipDescription(): void {
    if (this.text() !== '' || this.read > 1) return;
    if (/^\d+(\s|$)/.test(this.optionalValue() ?? '')) this.read--;
  }

  /** The next line that is not a comment, trimmed. It may be blank. */
  private text(): string | undefined {
    while (this.read < this.lines.length) {
      const line = this.lines[this.read++].trim();
      if (!line.startsWith('!')) return line;
    }
    return undefined;
  }

  /** The next line that is neither a comment nor blank. */
  optionalValue(): string | undefined {
    let line = this.text();
    while (line === '') line = this.text();
    return line;
  }

  value(name: string): string {
    return this.optionalValue() ?? this.fail(`the file ends before ${name}`);
  }

  /** The whole number that starts the next line. Text after it is ignored. */
  integer(name: string, min: number, max = Number.POSITIVE_INFINITY): number {
    const line = this.value(name);
    const value = leadingInteger(line);
    if (value >= min && value <= max) return value;
    const range = Number.isFinite(max) ? `from ${min} to ${max}` : `of ${min} or more`;
    return this.fail(`${name} must be a whole number ${range}, not ${quote(line)}`);
  }

  fail(cause: string, line = this.read): never {
    throw new Error(`Line ${line} of the ${this.what}: ${cause}.`);
  }
}

/** NaN if the line starts with anything else, such as a fraction or a ratio. */
export function leadingInteger(line: string): number {
  return Number(/^[+-]?\d{1,15}(?:\.0*)?(?![\d./]|,\d)/.exec(line)?.[0]);
}
