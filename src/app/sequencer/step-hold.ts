import type { ParameterValue } from '../../patch/parameter';
import { type ParameterId, parameter, valueProblem } from '../../patch/parameters';
import { canLock, lockChanges, locksOn, withLocks } from '../../sequencer/locks';
import type { LockValues } from '../../sequencer/song';
import { Part } from '../part';

const NO_LOCKS: LockValues = {};

/** The step whose locks the knobs are writing. While the song is stopped, the keys play with those locks. */
export class StepHold extends Part {
  step?: number;
  locks = NO_LOCKS;
  private patternIndex = 0;
  private previewed = NO_LOCKS;

  override start(): void {
    const { editor, transport } = this.studio.sequencer;
    for (const state of [editor, transport]) this.onDispose(state.subscribe(() => this.refresh(this.step)));
  }

  /** Holds a step of the pattern shown, or lets go of it if it is held already. */
  toggle(step: number): void {
    this.patternIndex = this.studio.sequencer.editor.index;
    this.refresh(step === this.step ? undefined : step);
  }

  letGo(): void {
    this.refresh(undefined);
  }

  takes(id: ParameterId): boolean {
    return this.step !== undefined && canLock(id);
  }

  /** Throws if the value is not one that the parameter takes. */
  lock(id: ParameterId, value: ParameterValue): void {
    const problem = valueProblem(id, value);
    if (problem) throw new Error(problem);
    this.write(
      `Lock ${parameter(id).label}`,
      { ...this.locks, [id]: Number(value) },
      `lock ${this.step} ${id}`,
    );
  }

  unlock(id: ParameterId): void {
    const { [id]: _removed, ...others } = this.locks;
    this.write(`Unlock ${parameter(id).label}`, others);
  }

  private write(label: string, values: LockValues, series?: string): void {
    const { step } = this;
    if (step !== undefined)
      this.studio.sequencer.editor.edit(label, (old) => withLocks(old, step, values), series);
  }

  private refresh(wanted: number | undefined): void {
    const { index, pattern } = this.studio.sequencer.editor;
    const step =
      wanted !== undefined && index === this.patternIndex && wanted < pattern.steps ? wanted : undefined;
    const locks = step === undefined ? NO_LOCKS : locksOn(pattern, step);
    const isSame = step === this.step && lockChanges(this.locks, locks).length === 0;
    [this.step, this.locks] = [step, locks];
    this.preview();
    if (!isSame) this.changed();
  }

  private preview(): void {
    const { audio, sequencer } = this.studio;
    const wanted = sequencer.transport.playing ? NO_LOCKS : this.locks;
    const changes = lockChanges(this.previewed, wanted).map((change) => ({
      ...change,
      time: sequencer.now(),
    }));
    this.previewed = wanted;
    if (changes.length > 0) audio.player.schedule(changes);
  }
}
