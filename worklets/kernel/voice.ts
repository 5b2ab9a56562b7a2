// The voice kernel's exports. src/voice/kernel.ts describes each of them.
import { SOURCE_COUNT, Source } from './generated/table';
import { firstLane, laneOf } from './math/vector';
import { BLOCK_FRAMES, Clock } from './voice/clock';
import { advanceGlobals, busValues, globalSources, refreshBusValues } from './voice/globals';
import { glideMatrix, settleMatrix } from './voice/matrix';
import { Mixer } from './voice/mixer';
import { Input } from './voice/notes';
import { glidePatch, initPatch, isSwitching, requestSwitch, settlePatch } from './voice/patch';
import {
  countSounding,
  hasVoices,
  isAudible,
  isSounding,
  laneIn,
  notesOf,
  renderVoices,
  startNote,
  stripOf,
} from './voice/pool';
import { buildWavetables } from './voice/wavetables';

export { setGlobalSource } from './voice/globals';
export { setRoute } from './voice/matrix';
export { requestSwitch as switchPatch, setParameter } from './voice/patch';
export { isSounding };

const mixer = new Mixer();
const sourceValues = new StaticArray<f32>(SOURCE_COUNT);
const status = new StaticArray<f32>(9);

let wantedOversampling = 4;
let newestVoice = 0;

export function init(sampleRate: f32, oversampling: i32): void {
  Clock.outputRate = sampleRate;
  setOversampling(oversampling);
  initPatch();
  buildWavetables();
}

export function setOversampling(oversampling: i32): void {
  if (oversampling !== 2 && oversampling !== 4 && oversampling !== 8) return;
  if (oversampling !== wantedOversampling) requestSwitch();
  wantedOversampling = oversampling;
}

export function setTempo(beatsPerMinute: f64): void {
  if (beatsPerMinute > 0 && isFinite(beatsPerMinute)) Clock.beatsPerSecond = beatsPerMinute / 60;
}

export function setBeat(beat: f64): void {
  if (isFinite(beat)) Clock.beat = beat;
}

export function startVoice(pitch: f32, fromPitch: f32, key: f32, velocity: f32): i32 {
  newestVoice = startNote(pitch, fromPitch, key, velocity);
  return newestVoice;
}

export function moveVoice(voice: i32, pitch: f32, key: f32, glides: bool, minGlideSeconds: f32): void {
  if (isSounding(voice)) notesOf(voice).move(laneIn(voice), pitch, key, glides, minGlideSeconds);
}

export function retriggerVoice(voice: i32, velocity: f32): void {
  if (isSounding(voice)) notesOf(voice).retrigger(laneIn(voice), velocity);
}

export function releaseVoice(voice: i32): void {
  if (isSounding(voice)) notesOf(voice).release(laneIn(voice));
}

export function cutVoice(voice: i32): void {
  if (isSounding(voice)) notesOf(voice).fadeOut(laneIn(voice));
}

function setInput(voice: i32, input: i32, value: f32): void {
  if (isSounding(voice)) notesOf(voice).set(laneIn(voice), input, value);
}

export function setVoiceSource(voice: i32, source: Source, value: f32): void {
  if (<u32>source < <u32>SOURCE_COUNT) setInput(voice, source, value);
}

export function setVoiceBend(voice: i32, semitones: f32): void {
  setInput(voice, Input.bendSemitones, semitones);
}

export function setVoiceMix(voice: i32, gain: f32, pan: f32): void {
  setInput(voice, Input.gain, gain);
  setInput(voice, Input.pan, pan);
}

/** Changes jump while nothing is heard, and otherwise glide. Returns whether they jumped. */
function updatePatch(): bool {
  const isQuiet = !isAudible();
  if (!isQuiet && !(isSwitching() && mixer.presence === 0)) {
    glidePatch();
    if (!isSwitching()) glideMatrix();
    return false;
  }
  if (isQuiet) mixer.presence = 1;
  Clock.setOversampling(wantedOversampling);
  settlePatch();
  settleMatrix();
  return true;
}

export function render(offset: i32, frames: i32): void {
  const end = offset + frames;
  while (offset < end) {
    const isIdle = !hasVoices() && !mixer.isRinging;
    Clock.beginBlock(isIdle ? end - offset : min(end - offset, BLOCK_FRAMES - (offset % BLOCK_FRAMES)));
    const hasJumped = updatePatch();
    if (isIdle) {
      mixer.writeSilence(offset, Clock.frames);
    } else {
      renderVoices(mixer, hasJumped);
      mixer.finishBlock(offset, hasVoices(), isSwitching());
    }
    advanceGlobals();
    offset += Clock.frames;
  }
}

export function observe(): void {
  refreshBusValues();
  const isLive = isSounding(newestVoice);
  const lane = laneIn(newestVoice);
  const values = notesOf(newestVoice).values;
  for (let source = 0; source < SOURCE_COUNT; source++) {
    sourceValues[source] = isLive ? laneOf(values[source], lane) : firstLane(globalSources[source]);
  }
  status[0] = <f32>countSounding();
  status[1] = isLive ? laneOf(stripOf(newestVoice).cutoff, lane) : 0;
  status[2] = isLive ? laneOf(stripOf(newestVoice).filterLevel, lane) : 0;
  for (let source = Source.ampEnv; isLive && source <= Source.lfo3; source++) {
    status[3 + source] = laneOf(notesOf(newestVoice).progressOf(source), lane);
  }
}

export function leftAddress(): usize {
  return changetype<usize>(mixer.leftOutput);
}

export function rightAddress(): usize {
  return changetype<usize>(mixer.rightOutput);
}

export function busValuesAddress(): usize {
  return changetype<usize>(busValues);
}

export function sourceValuesAddress(): usize {
  return changetype<usize>(sourceValues);
}

export function statusAddress(): usize {
  return changetype<usize>(status);
}
