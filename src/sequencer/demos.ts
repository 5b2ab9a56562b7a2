import { parseSong } from './read-song';
import type { SongWithSound } from './song-file';

const files = import.meta.glob('../../presets/songs/*.json', { eager: true, import: 'default' });

/** The songs that come with Crease. The first is the one that the header's button plays. */
export const DEMO_SONGS: readonly SongWithSound[] = Object.keys(files)
  .sort()
  .map((path) => parseSong(files[path]));
