import { Binding } from '../../midi/learn/binding';
import { arePartners, detectControl, type Move } from '../../midi/learn/detect';
import { listensTo, type Mapping } from '../../midi/learn/mapping';
import type { ParameterValue } from '../../patch/parameter';
import { type ParameterId, parameter } from '../../patch/parameters';
import { Part } from '../part';

/** A new mapping's controller is studied for this many messages, or until it rests this long. */
const STUDY_MOVES = 256;
const STUDY_REST_MS = 2000;

/** MIDI learn: makes mappings, and moves parameters by them. */
export class Learner extends Part {
  /** The parameter that waits for a controller. */
  learning: ParameterId | undefined;
  private study: { id: ParameterId; moves: Move[] } | undefined;
  private readonly bindings = new WeakMap<Mapping, Binding>();

  get mappings(): readonly Mapping[] {
    return this.studio.settings.values.mappings;
  }

  mappingFor(id: ParameterId): Mapping | undefined {
    return this.mappings.find((mapping) => mapping.parameter === id);
  }

  /** Gives the next controller that moves to `id`. With no id, stops waiting for one. */
  learn(id: ParameterId | undefined): void {
    this.learning = id;
    this.study = undefined;
    this.changed();
  }

  change(mapping: Mapping, fields: Partial<Mapping>): void {
    this.study = undefined;
    this.store({ ...mapping, ...fields });
  }

  forget(id: ParameterId): void {
    this.study = undefined;
    this.studio.settings.update(({ mappings }) => ({
      mappings: mappings.filter((mapping) => mapping.parameter !== id),
    }));
    this.changed();
  }

  /** Returns whether a mapping took the move, in which case it does nothing else. */
  receive(move: Move): boolean {
    if (this.learning) this.adopt(this.learning, move);
    const undecided = this.examine(move);
    const mappings = this.mappings.filter((mapping) => listensTo(mapping, move.channel, move.controller));
    for (const mapping of mappings) if (mapping.parameter !== undecided) this.apply(mapping, move);
    return mappings.length > 0 || undecided !== undefined;
  }

  private adopt(id: ParameterId, { channel, controller }: Move): void {
    this.learning = undefined;
    this.study = { id, moves: [] };
    this.store({
      takeover: true,
      from: 0,
      to: 1,
      ...this.mappingFor(id),
      parameter: id,
      channel,
      controller,
      mode: 'absolute',
    });
    const moved = this.mappings.filter((mapping) => listensTo(mapping, channel, controller));
    const names = moved
      .map((mapping) => parameter(mapping.parameter))
      .map(({ section, label }) => `${section.label} ${label}`);
    const text = `CC ${controller} on channel ${channel} now moves ${names.join(' and ')}.`;
    this.studio.notices.show({ kind: 'info', topic: 'learn', text });
  }

  /**
   * Fits the newest mapping to its controller. Returns its parameter while the kind of control is in
   * doubt.
   */
  private examine(move: Move): ParameterId | undefined {
    const { id, moves = [] } = this.study ?? {};
    const mapping = id && this.mappingFor(id);
    if (!mapping || move.channel !== mapping.channel) return undefined;
    if (move.controller !== mapping.controller && !arePartners(move.controller, mapping.controller))
      return undefined;
    if (moves.length >= STUDY_MOVES || move.time - (moves.at(-1) ?? move).time > STUDY_REST_MS) {
      this.study = undefined;
      return undefined;
    }
    moves.push(move);
    const found = detectControl(moves, parameter(id));
    if (!found) return id;
    const fits = found.mode === mapping.mode && found.controller === mapping.controller;
    // The player is turning this knob to see it work, so it need not first meet the value.
    this.bindingOf(fits ? mapping : this.store({ ...mapping, ...found })).engage(this.presentValue(id));
    return undefined;
  }

  private apply(mapping: Mapping, { controller, value }: Move): void {
    const id = mapping.parameter;
    const present = this.presentValue(id);
    const next = this.bindingOf(mapping).receive(controller, value, present);
    if (next !== undefined && next !== present)
      this.studio.history.inRun(() => this.studio.sequencer.turn(id, next));
  }

  private store(mapping: Mapping): Mapping {
    this.studio.settings.update(({ mappings }) => {
      const place = mappings.findIndex((other) => other.parameter === mapping.parameter);
      return { mappings: place < 0 ? [...mappings, mapping] : mappings.with(place, mapping) };
    });
    this.changed();
    return mapping;
  }

  private bindingOf(mapping: Mapping): Binding {
    const binding = this.bindings.get(mapping) ?? new Binding(mapping, parameter(mapping.parameter));
    this.bindings.set(mapping, binding);
    return binding;
  }

  private presentValue(id: ParameterId): ParameterValue {
    return this.studio.sequencer.lockedValue(id) ?? this.studio.sound.values[id];
  }
}
