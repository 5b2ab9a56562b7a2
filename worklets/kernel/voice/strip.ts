import { P } from '../generated/table';
import { tidy } from '../math/fields';
import { greater, magnitude, scale, zero } from '../math/vector';
import { Amp } from './amp';
import { BLOCK_FRAMES, Clock, MAX_OVERSAMPLING, SOURCE_OVERSAMPLING } from './clock';
import { cutoffOf, FilterStage } from './filter-stage';
import { FolderStage } from './folder-stage';
import { GruStage } from './gru-stage';
import { Mixer } from './mixer';
import { Notes } from './notes';
import { isOn } from './patch';
import { ShaperStage } from './shaper-stage';
import { Sources } from './sources';
import { Upsampler } from './upsampler';

/** How fast the reading of the filter's input level falls: slowly enough to ride over the lowest notes. */
const LEVEL_FALL_SECONDS: f32 = 0.2;

// Strips run one after another, so they share these, which then stay in the processor's cache.
const sourceBlock = new StaticArray<v128>(BLOCK_FRAMES * SOURCE_OVERSAMPLING);
const stageBlock = new StaticArray<v128>(BLOCK_FRAMES * MAX_OVERSAMPLING);

/** The last output of each stage, waiting for the next. */
class Handover {
  shaped: v128 = zero();
  folded: v128 = zero();
  filtered: v128 = zero();
}

/** The audio path of four notes: sources → shaper → folder → filter → GRU → amp. */
export class Strip {
  /** For display. */
  cutoff: v128 = zero();
  filterLevel: v128 = zero();
  private amp: Amp;
  private sources: Sources;
  private upsampler: Upsampler = new Upsampler();
  private shaper: ShaperStage = new ShaperStage();
  private folder: FolderStage = new FolderStage();
  private filter: FilterStage = new FilterStage();
  private gru: GruStage = new GruStage();
  private handover: Handover = new Handover();

  constructor(side: i32) {
    this.sources = new Sources(side);
    this.amp = new Amp(side);
  }

  /** Adds one block to the mix. The `fresh` lanes start from rest. Returns the lanes left out for not being finite. */
  render(notes: Notes, fresh: v128, mixer: Mixer): v128 {
    this.sources.render(notes, fresh, sourceBlock);
    const block = this.upsampler.process(sourceBlock, stageBlock, fresh);
    this.prepare(notes, fresh);
    for (let frame = 0, n = 0; frame < Clock.frames; frame++) {
      this.step();
      for (const end = n + Clock.oversampling; n < end; n++) block[n] = this.tick(block[n]);
    }
    return this.amp.mixInto(mixer, block);
  }

  private prepare(notes: Notes, fresh: v128): void {
    this.cutoff = cutoffOf(notes);
    if (isOn(P.shaperOn)) this.shaper.prepare(fresh);
    if (isOn(P.folderOn)) this.folder.prepare(fresh);
    if (isOn(P.filterOn)) this.filter.prepare(this.cutoff, fresh);
    if (isOn(P.gruOn)) this.gru.prepare(fresh);
    this.amp.prepare(notes, fresh);
    tidy(this.handover, fresh);
    this.filterLevel = scale(v128.andnot(this.filterLevel, fresh), 1 - Clock.seconds / LEVEL_FALL_SECONDS);
  }

  /** Moves the stages' controls on by one output frame. The steps that this leaves are above the audio band. */
  private step(): void {
    if (isOn(P.shaperOn)) this.shaper.controls.step();
    if (isOn(P.folderOn)) this.folder.controls.step();
    if (isOn(P.filterOn)) this.filter.step();
    if (isOn(P.gruOn)) this.gru.controls.step();
    this.filterLevel = greater(this.filterLevel, magnitude(this.handover.folded));
  }

  /**
   * Each stage takes what the one before it made a sample ago. That costs 5 µs a stage at standard quality, and
   * lets the processor overlap the stages, where it would otherwise wait on each recursion in turn.
   */
  private tick(x: v128): v128 {
    const last = this.handover;
    const y = isOn(P.gruOn) ? this.gru.tick(last.filtered) : last.filtered;
    last.filtered = isOn(P.filterOn) ? this.filter.tick(last.folded) : last.folded;
    last.folded = isOn(P.folderOn) ? this.folder.tick(last.shaped) : last.shaped;
    last.shaped = isOn(P.shaperOn) ? this.shaper.tick(x) : x;
    // Last, since it has to wait for the slowest stage.
    return this.amp.blocker.tick(y);
  }
}
