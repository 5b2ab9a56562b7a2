import type { Studio } from '../../app/studio';
import type { ModSource, Route } from '../../patch/modulation';
import { fromPosition, toPosition } from '../../patch/parameter';
import { type ParameterValues, parameter } from '../../patch/parameters';
import type { Bench } from '../../pictures/kernel';
import { type VoiceWaves, voiceWaves } from '../../pictures/waves';
import { createTelemetry, type Telemetry } from '../../voice/telemetry';
import type { Frame } from '../frame-loop';
import { livePosition } from '../modulation/reach';
import { MACROS } from '../modulation/routes';
import { Memo, sameItems, valuesMatching } from './memo';

/** Modulation is rounded to this many steps of a knob's travel, so that pictures rest once it has settled. */
const TRAVEL_STEPS = 2000;
const CUTOFF_STEPS_PER_OCTAVE = 96;

const NO_NOTE = createTelemetry().sources;
const CONTROLLERS = ['wheel', 'bend', 'pressure', 'timbre', 'expression'] as const;

const voiceInputs = valuesMatching(/^(osc.?|sub|noise|shaper|folder|filter|gru)\./);

/** `value`, to the nearest of some even steps in each doubling. */
export function roundRatio(value: number, stepsPerOctave: number): number {
  return 2 ** (Math.round(Math.log2(value) * stepsPerOctave) / stepsPerOctave);
}

function modulated(
  knobs: ParameterValues,
  routes: readonly Route[],
  sources: Record<ModSource, number>,
): ParameterValues {
  const values: Record<string, unknown> = { ...knobs };
  for (const { target } of routes) {
    const row = parameter(target);
    if (row.kind !== 'number') continue;
    const own = routes.filter((route) => route.target === target);
    const travel = Math.round(livePosition(0, own, sources) * TRAVEL_STEPS) / TRAVEL_STEPS;
    if (travel !== 0) values[target] = fromPosition(row, toPosition(row, Number(knobs[target])) + travel);
  }
  return values as ParameterValues;
}

/** What all the pictures of one studio show in one frame. */
export class Scene {
  now = 0;
  sounding = false;
  /** Whether the player has asked for less motion. If so, only the player's own moves change the stages. */
  isCalm = false;
  /** The newest note, if one sounds and the pictures follow it. */
  note?: Telemetry;
  knobs!: ParameterValues;
  /** The knobs with their modulation. Between notes, that is from macros and controllers alone. */
  values!: ParameterValues;
  cutoffHz = 0;
  private readonly lastKnobs = new Memo<ParameterValues>();
  private readonly lastWaves = new Memo<VoiceWaves>();
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

  constructor(
    readonly studio: Studio,
    readonly bench: Bench,
  ) {}

  moveTo({ now, telemetry, sounding }: Frame): void {
    if (now === this.now) return;
    this.now = now;
    this.sounding = sounding;
    this.isCalm = this.reducedMotion.matches;
    this.note = sounding && telemetry.cutoffHz > 0 && !this.isCalm ? telemetry : undefined;
    this.knobs = this.knobsNow();
    this.values = modulated(this.knobs, this.studio.sound.preset.routes, this.sources(telemetry));
    this.cutoffHz = this.note
      ? roundRatio(this.note.cutoffHz, CUTOFF_STEPS_PER_OCTAVE)
      : this.values['filter.cutoff'];
  }

  /** The sound as its knobs show it, with the held step's locks. */
  knobsNow(): ParameterValues {
    const { values } = this.studio.sound;
    const { locks } = this.studio.sequencer.hold;
    return this.lastKnobs.of([values, locks], () => ({ ...values, ...locks }) as ParameterValues);
  }

  /** A wave that has not changed is the same array as before, so its picture is not drawn again. */
  get waves(): VoiceWaves {
    const { bench, values, cutoffHz } = this;
    return this.lastWaves.of([cutoffHz, ...voiceInputs(values)], (old) => {
      const waves = voiceWaves(bench, values, cutoffHz);
      for (const stage of Object.keys(waves) as (keyof VoiceWaves)[]) {
        if (old && sameItems(old[stage], waves[stage])) waves[stage] = old[stage];
      }
      return waves;
    });
  }

  private sources(telemetry: Telemetry): Record<ModSource, number> {
    const sources = { ...(this.note?.sources ?? NO_NOTE) };
    for (const id of CONTROLLERS) sources[id] = telemetry.sources[id];
    for (const [index, id] of MACROS.entries()) sources[id] = this.knobs[`macro.${index + 1}` as 'macro.1'];
    return sources;
  }
}
