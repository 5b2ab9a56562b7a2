// A steady note as it leaves the sources and each stage.
import { P } from '../generated/table';
import { firstLane, splat, sub, zero } from '../math/vector';
import { BLOCK_FRAMES, SOURCE_OVERSAMPLING } from '../voice/clock';
import { FilterStage } from '../voice/filter-stage';
import { FolderStage } from '../voice/folder-stage';
import { GruStage } from '../voice/gru-stage';
import { Notes } from '../voice/notes';
import { isOn } from '../voice/patch';
import { ShaperStage } from '../voice/shaper-stage';
import { Sources } from '../voice/sources';
import { allLanes, put, runAt } from './bench';

const BLOCK_SAMPLES = BLOCK_FRAMES * SOURCE_OVERSAMPLING;

/** The first pass finds the shaper's DC, the second lets the later stages settle, and the third is kept. */
const PASSES = 3;

const block = new StaticArray<v128>(BLOCK_SAMPLES);
const notes = new Notes();
const sources = new Sources(0);
const shaper = new ShaperStage();
const folder = new FolderStage();
const filter = new FilterStage();
const gru = new GruStage();

/** Returns the shaper's output before `dc` is taken from it. */
function runStages(x: v128, dc: f32, index: i32): f32 {
  const curved = isOn(P.shaperOn) ? shaper.shape(x) : x;
  const shaped = isOn(P.shaperOn) ? sub(curved, splat(dc)) : x;
  const folded = isOn(P.folderOn) ? folder.tick(shaped) : shaped;
  const filtered = isOn(P.filterOn) ? filter.tick(folded) : folded;
  put(0, index, firstLane(x));
  put(1, index, firstLane(shaped));
  put(2, index, firstLane(folded));
  put(3, index, firstLane(filtered));
  put(4, index, firstLane(isOn(P.gruOn) ? gru.tick(filtered) : filtered));
  return firstLane(curved);
}

/** Returns the shaper's mean output. Its own blocker would take many cycles to find that. */
function runPass(samples: i32, dc: f32, fresh: v128): f32 {
  let sum: f32 = 0;
  for (let start = 0; start < samples; start += BLOCK_SAMPLES) {
    sources.render(notes, start === 0 ? fresh : zero(), block);
    for (let n = 0; n < BLOCK_SAMPLES; n++) sum += runStages(block[n], dc, start + n);
  }
  return sum / <f32>samples;
}

export function traceSources(pitch: f32, rate: f32, samples: i32): i32 {
  runAt(rate);
  notes.pitch = splat(pitch);
  for (let start = 0; start < samples; start += BLOCK_SAMPLES) {
    sources.render(notes, start === 0 ? allLanes() : zero(), block);
    for (let n = 0; n < BLOCK_SAMPLES; n++) put(0, start + n, firstLane(block[n]));
  }
  return samples;
}

export function traceWaves(pitch: f32, cutoff: f32, rate: f32, samples: i32): i32 {
  runAt(rate);
  notes.pitch = splat(pitch);
  shaper.prepare(allLanes());
  folder.prepare(allLanes());
  filter.prepare(splat(cutoff), allLanes());
  gru.prepare(allLanes());
  let dc: f32 = 0;
  for (let pass = 0; pass < PASSES; pass++) dc = runPass(samples, dc, pass === 0 ? allLanes() : zero());
  return samples;
}
