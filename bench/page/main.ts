import { measureAliasing } from './aliasing';
import { renderSong } from './song';
import { measureSpeed } from './speed';

const benchmarks = { measureAliasing, measureSpeed, renderSong };

export type Benchmarks = typeof benchmarks;

Object.assign(window, { benchmarks });
