import type { History } from '../common/history';
import { Observable } from '../common/observable';
import type { Route } from './modulation';
import type { ParameterValue } from './parameter';
import { type ParameterId, type ParameterValues, parameter, valueProblem } from './parameters';
import { type Preset, valuesOf } from './preset';

/** Where the working sound came from, so that it can be compared with it and saved over it. */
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

  /** Throws if the value is not one that the parameter takes. */
  set(id: ParameterId, value: ParameterValue): void {
    const problem = valueProblem(id, value);
    if (problem) throw new Error(problem);
    if (this.values[id] === value) return;
    const { section, label } = parameter(id);
    this.edit(`${section.label} ${label}`, { parameters: { ...this.preset.parameters, [id]: value } });
  }

  setRoutes(routes: readonly Route[]): void {
    this.edit('Modulation', { routes });
  }

  edit(label: string, fields: Partial<Preset>): void {
    this.commit(label, { ...this.preset, ...fields }, this.origin);
  }

  /** Switches to another sound. Undo brings back the present one, with its unsaved changes. */
  open(origin: Origin): void {
    this.commit(`Open ${origin.preset.name}`, origin.preset, origin);
  }

  /** Replaces the sound without an undo step, as when restoring it at start-up. */
  restore(preset: Preset, origin: Origin): void {
    this.preset = preset;
    this.values = valuesOf(preset);
    this.origin = origin;
    this.changed();
  }

  private commit(label: string, preset: Preset, origin: Origin): void {
    const undo = this.restore.bind(this, this.preset, this.origin);
    const redo = this.restore.bind(this, preset, origin);
    redo();
    this.history.record({ label, undo, redo });
  }
}
