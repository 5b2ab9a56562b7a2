const MAX_QUOTED_LENGTH = 40;

/** A value from a file, short enough for a message. Lists and objects may be too deep to print. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value);
}

/** The same for a program's argument, where a list is worth spelling out. */
export function quoteArgument(value: unknown): string {
  if (!Array.isArray(value)) return quote(value).slice(0, 2 * MAX_QUOTED_LENGTH);
  return `[${value.slice(0, MAX_QUOTED_LENGTH).map(quote).join(', ').slice(0, MAX_QUOTED_LENGTH)}]`;
}
