import { type Preset, samePreset } from '../../patch/preset';
import type { Origin } from '../../patch/working-sound';
import { newKey } from '../../storage/database';
import { readLastSound, writeLastSound } from '../../storage/last-sound';
import { createDraft, type Draft } from '../../storage/library-records';
import { Part } from '../part';
import { FACTORY } from './catalogue';
import { downloadAction } from './transfer';

const WRITE_DELAY_MS = 250;
const MAX_DRAFTS = 50;

/** Where one spell of editing is kept, and what is there now. */
interface Claim {
  key: string;
  written?: Preset;
}

/**
 * Keeps the working sound through a reload or crash. Every unsaved edit is also kept as a draft, so
 * that neither another sound, nor a link, nor a second tab can take its place for good.
 */
export class Recovery extends Part {
  private readonly claims = new WeakMap<Origin, Claim>();
  private pending: { preset: Preset; origin: Origin } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private warned = false;
  /** The working sound that the page opened with. */
  private first: { draft: Draft; claim: Claim | undefined } | undefined;

  override start(): void {
    const { sound, library } = this.studio;
    const last = readLastSound();
    const [{ id, preset }] = FACTORY;
    sound.restore(last?.preset ?? preset, last ? this.resume(last) : { id, preset });
    this.first = last && { draft: last, claim: this.claims.get(sound.origin) };

    this.beforeLeaving(() => this.flush());
    this.onDispose(sound.subscribe(() => this.noteChange()));
    this.onDispose(library.database.watch('drafts', (keys) => this.yieldClaim(keys)));
  }

  /** The id of the working sound's draft, if it has one. */
  get draftId(): string | undefined {
    return this.claims.get(this.studio.sound.origin)?.key;
  }

  /** An origin whose further edits go into this draft. */
  resume(draft: Draft): Origin {
    const origin = { ...draft.origin };
    const edited = !samePreset(draft.preset, origin.preset);
    this.claims.set(origin, { key: draft.key, written: edited ? draft.preset : undefined });
    return origin;
  }

  /**
   * Call once the drafts have been read. The last page may have closed before it could write its own,
   * or another tab may have taken that draft further since.
   */
  checkFirstDraft(): void {
    if (!this.first) return;
    const { draft, claim } = this.first;
    const stored = this.studio.library.catalogue.drafts.items.get(draft.key);
    if (stored && samePreset(stored.preset, draft.preset)) return;
    if (stored && stored.time > draft.time) this.yieldClaim([draft.key]);
    else if (claim?.written === draft.preset) this.store(draft.key, draft);
  }

  private noteChange(): void {
    const { preset, origin } = this.studio.sound;
    if (this.pending?.origin !== origin) this.flush();
    this.pending = { preset, origin };
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.pending) return;
    const { preset, origin } = this.pending;
    this.pending = undefined;

    const claim = this.claims.get(origin) ?? { key: newKey() };
    this.claims.set(origin, claim);
    const draft = createDraft(claim.key, preset, origin);
    writeLastSound(draft);
    const edit = samePreset(preset, origin.preset) ? undefined : preset;
    if (edit !== claim.written) this.store(claim.key, edit && draft);
    claim.written = edit;
  }

  private store(key: string, draft: Draft | undefined): void {
    const { drafts } = this.studio.library.catalogue;
    const others = [...drafts.items].filter(([other]) => other !== key);
    const tooOld = others.sort(([, first], [, second]) => second.time - first.time).slice(MAX_DRAFTS - 1);
    const removals = draft ? tooOld.map(([old]) => [old, undefined] as const) : [];
    drafts.write(new Map([...removals, [key, draft]])).catch((error) => this.warnOnce(error));
  }

  /** Another tab began from the same draft and has changed it, so this tab's version needs its own. */
  private yieldClaim(keys: readonly string[]): void {
    const { origin } = this.studio.sound;
    if (!keys.includes(this.draftId ?? '')) return;
    const claim = { key: newKey(), written: this.claims.get(origin)?.written };
    this.claims.set(origin, claim);
    if (claim.written) this.store(claim.key, createDraft(claim.key, claim.written, origin));
  }

  private warnOnce(error: unknown): void {
    if (this.warned) return;
    this.warned = true;
    const { notices, sound } = this.studio;
    notices.fail('Your edits may not survive a reload.', error, [downloadAction(() => sound.preset)]);
  }
}
