// Writes docs/parameters.md from the parameter table.
import { writeFileSync } from 'node:fs';
import { parameterPage } from './parameter-page';

writeFileSync('docs/parameters.md', parameterPage());
