// The voices, four to a group. New notes take the lowest free voice, so that few groups have to run.
import { VOICE_SLOTS } from '../generated/table';
import { branch } from '../math/random';
import { zero } from '../math/vector';
import { Mixer } from './mixer';
import { Notes } from './notes';
import { Strip } from './strip';
import { isStereo } from './unison';

const LANES = 4;
const GROUP_COUNT = VOICE_SLOTS / LANES;

class Group {
  notes: Notes = new Notes();
  /** The second strip runs only for unison. */
  strip: Strip = new Strip(0);
  twin: Strip = new Strip(1);
}

const groups = new StaticArray<Group>(GROUP_COUNT);
for (let index = 0; index < GROUP_COUNT; index++) groups[index] = new Group();

/** One more than the highest group that may have a note. */
let groupsInUse = 0;
/** Seeds each note's randomness, so that the same notes always render the same. */
let notesStarted = 0;

export function notesOf(voice: i32): Notes {
  return groups[voice / LANES].notes;
}

export function stripOf(voice: i32): Strip {
  return groups[voice / LANES].strip;
}

export function laneIn(voice: i32): i32 {
  return voice % LANES;
}

export function isSounding(voice: i32): bool {
  return (
    <u32>voice < <u32>VOICE_SLOTS && ((i32x4.bitmask(notesOf(voice).sounding) >> laneIn(voice)) & 1) === 1
  );
}

export function countSounding(): i32 {
  let count = 0;
  for (let index = 0; index < groupsInUse; index++)
    count += popcnt(i32x4.bitmask(groups[index].notes.sounding));
  return count;
}

/** Whether any note has made a sound yet. Until one has, the patch can change at a stroke. */
export function isAudible(): bool {
  for (let index = 0; index < groupsInUse; index++) {
    const notes = groups[index].notes;
    if (v128.any_true(v128.andnot(notes.sounding, notes.fresh))) return true;
  }
  return false;
}

export function hasVoices(): bool {
  return groupsInUse > 0;
}

/** The lowest free voice, or else the quietest. */
function pickVoice(): i32 {
  let quietest = 0;
  let lowest = f32.POSITIVE_INFINITY;
  for (let voice = 0; voice < VOICE_SLOTS; voice++) {
    if (!isSounding(voice)) return voice;
    const loudness = notesOf(voice).loudness(laneIn(voice));
    if (loudness >= lowest) continue;
    lowest = loudness;
    quietest = voice;
  }
  return quietest;
}

export function startNote(pitch: f32, fromPitch: f32, key: f32, velocity: f32): i32 {
  const voice = pickVoice();
  notesOf(voice).start(laneIn(voice), pitch, fromPitch, key, velocity, branch(zero(), notesStarted++));
  groupsInUse = max(groupsInUse, voice / LANES + 1);
  return voice;
}

/** Adds one block of every voice to the mixer, and frees those that end. With `restart`, all start from rest. */
export function renderVoices(mixer: Mixer, restart: bool): void {
  let inUse = 0;
  for (let index = 0; index < groupsInUse; index++) {
    const group = groups[index];
    const notes = group.notes;
    if (!v128.any_true(notes.sounding)) continue;
    notes.advance();
    const fresh = restart ? i32x4.splat(-1) : notes.fresh;
    const broken = group.strip.render(notes, fresh, mixer);
    notes.retire(isStereo() ? v128.or(broken, group.twin.render(notes, fresh, mixer)) : broken);
    if (v128.any_true(notes.sounding)) inUse = index + 1;
  }
  groupsInUse = inUse;
}
