import { TEXT_LIMITS } from '../../patch/preset';

/** Returns a function that gives each name back, numbered if it is taken, and then counts it as taken. */
export function nameGiver(names: Iterable<string>): (wanted: string) => string {
  const taken = new Set(Array.from(names, (name) => name.toLowerCase()));
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    // "Pad 2" goes on to "Pad 3", but "Bass 808" keeps its number.
    const stem = wanted.replace(/ [1-9]\d?$/, '');
    let name = wanted;
    while (taken.has(name.toLowerCase())) {
      const number = (lastNumbers.get(stem) ?? 1) + 1;
      lastNumbers.set(stem, number);
      const suffix = ` ${number}`;
      name = stem.slice(0, TEXT_LIMITS.name - suffix.length) + suffix;
    }
    taken.add(name.toLowerCase());
    return name;
  };
}
