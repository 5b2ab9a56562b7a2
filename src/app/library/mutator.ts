import { type Mutation, type MutationGroup, mutate } from '../../patch/mutate';
import type { Preset } from '../../patch/preset';
import { Part } from '../part';
import type { Level } from './match-level';

const MAX_TRIES = 10;

/** Varies the working sound. Each variation is rendered and levelled before anyone hears it. */
export class Mutator extends Part implements Mutation {
  amount = 0.35;
  readonly locked = new Set<MutationGroup>();
  busy = false;
  /** A variation of a variation keeps the first sound's level, so that small errors do not add up. */
  private readonly levels = new WeakMap<Preset['parameters'], Level>();

  setAmount(amount: number): void {
    this.amount = amount;
    this.changed();
  }

  toggleLock(group: MutationGroup): void {
    if (!this.locked.delete(group)) this.locked.add(group);
    this.changed();
  }

  /** Never rejects. If the player edits the sound meanwhile, the edit stands and the variation is dropped. */
  async mutate(random: () => number = Math.random): Promise<void> {
    if (this.busy) return;
    const { sound, notices } = this.studio;
    const { preset } = sound;
    this.setBusy(true);
    try {
      const { parameters, routes } = await this.findVariation(preset, random);
      if (sound.preset === preset) sound.edit('Mutate', { parameters, routes });
    } catch (error) {
      notices.fail('Could not mutate the sound.', error);
    }
    this.setBusy(false);
  }

  private async findVariation(preset: Preset, random: () => number): Promise<Preset> {
    const { matchLevel, measureLevel } = await import('./match-level');
    const level = this.levels.get(preset.parameters) ?? (await measureLevel(preset));
    if (!Number.isFinite(level.loudness)) throw new Error('It is silent, so there is no level to keep.');
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const variation = await matchLevel({ ...preset, ...mutate(preset, this, random) }, level);
      if (!variation) continue;
      this.levels.set(variation.parameters, level);
      return variation;
    }
    throw new Error('No variation could be kept at a safe level. Try again, or lower the amount.');
  }

  private setBusy(busy: boolean): void {
    this.busy = busy;
    this.changed();
  }
}
