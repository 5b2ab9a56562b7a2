// Draws the papers' main figures from the kernel, into docs/figures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { bifurcation, poles, responses, sallenKey } from './figures/filters';
import { exciter, subharmonic } from './figures/generators';
import { figureSvg } from './figures/plot';
import { curves, folders, gru, hysteresis } from './figures/transfer';

const FOLDER = 'docs/figures';
const FIGURES = {
  curves,
  folders,
  responses,
  poles,
  'sallen-key': sallenKey,
  gru,
  hysteresis,
  exciter,
  subharmonic,
  bifurcation,
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, draw] of Object.entries(FIGURES))
  writeFileSync(`${FOLDER}/${name}.svg`, figureSvg(await draw()));
