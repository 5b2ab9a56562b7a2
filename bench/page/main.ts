import { measureAliasing } from './aliasing';
import { composeSong, renderSong } from './song';
import { measureSpeed } from './speed';

const benchmarks = { measureAliasing, measureSpeed, composeSong, renderSong };

export type Benchmarks = typeof benchmarks;

Object.assign(window, { benchmarks });
