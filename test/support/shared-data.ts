// Public test files, which live beside the project and may be absent.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe } from 'vitest';

/** Runs `suite({ names, read })` on a folder of ../shared/data, or skips it and says why. */
export function describeWithData(folder, title, suite) {
  const root = new URL(`../../../shared/data/${folder}/`, import.meta.url);
  const present = existsSync(root);
  const data = { names: () => readdirSync(root), read: (name) => readFileSync(new URL(name, root)) };
  const name = present ? title : `${title} (skipped: ../shared/data/${folder} is absent)`;
  describe.skipIf(!present)(name, () => suite(data));
}
