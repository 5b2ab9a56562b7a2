import type { History } from '../common/history';
import { Observable } from '../common/observable';
import type { Route } from './modulation';
import type { ParameterValue } from './parameter';
import { type ParameterId, type ParameterValues, parameter, valueProblem } from './parameters';
import { type Preset, samePreset, valuesOf } from './preset';

/**
 * Where the working sound came from, so that it can be compared with it and saved over it. One object
 * lasts from opening a sound to opening the next, and saving updates it in place.
 */
export interface Origin {
  /** Its id in the library, if it is there. */
  id?: string;
  preset: Preset;
}

/** The sound being played and edited. Every change goes into the undo history. */
export class WorkingSound extends Observable {
  preset: Preset;
  values: Readonly<ParameterValues>;
  origin: Origin;

  constructor(
    private readonly history: History,
    origin: Origin,
  ) {
    super();
    this.origin = origin;
    this.preset = origin.preset;
    this.values = valuesOf(origin.preset);
  }

  /** Whether it differs from what was opened or last saved. */
  get edited(): boolean {
    return !samePreset(this.preset, this.origin.preset);
  }

  /** Throws if the value is not one that the parameter takes. */
  set(id: ParameterId, value: ParameterValue): void {
    const problem = valueProblem(id, value);
    if (problem) throw new Error(problem);
    if (this.values[id] === value) return;
    const { section, label, kind } = parameter(id);
    const parameters = { ...this.preset.parameters, [id]: value };
    this.edit(`${section.label} ${label}`, { parameters }, kind === 'number' ? id : undefined);
  }

  setRoutes(routes: readonly Route[]): void {
    this.edit('Modulation', { routes });
  }

  /** Undo puts back these fields alone, so a name given since then stays. */
  edit(label: string, fields: Partial<Preset>, mergeKey?: string): void {
    const before = Object.fromEntries(Object.entries(this.preset).filter(([field]) => field in fields));
    const apply = (change: Partial<Preset>) => () => this.restore({ ...this.preset, ...change }, this.origin);
    apply(fields)();
    this.history.record({ label, mergeKey, undo: apply(before), redo: apply(fields) });
  }

  /** Switches to another sound, or an edit of it. Undo brings back the present one, with its unsaved changes. */
  open(origin: Origin, preset: Preset = origin.preset): void {
    let other = { preset, origin };
    const swap = (): void => {
      const next = other;
      other = { preset: this.preset, origin: this.origin };
      this.restore(next.preset, next.origin);
    };
    swap();
    this.history.record({ label: `Open ${preset.name}`, undo: swap, redo: swap });
  }

  /** Replaces the sound without an undo step, as when restoring it at start-up. */
  restore(preset: Preset, origin: Origin): void {
    this.preset = preset;
    this.values = valuesOf(preset);
    this.origin = origin;
    this.changed();
  }
}
