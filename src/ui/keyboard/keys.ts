import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { clamp } from '../../common/math';
import type { Observable } from '../../common/observable';
import { NOTE_KEYS } from '../../midi/computer-keys';
import { MAX_DATA } from '../../voice/midi';
import { SOURCE } from '../../voice/player';
import { listen, onResize } from '../listen';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { Fingers } from './fingers';
import { type Key, layOutKeys } from './key-layout';
import { keysStyles } from './keys-styles';

const WHITE_KEY_PX = { mouse: 32, touch: 34 };
const WHITE_KEYS = { min: 8, max: 50 };
const SOFTEST_VELOCITY = 40;
/** How long a screen reader's click holds a key. */
const TAP_MS = 400;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowDown: -12, ArrowUp: 12 };
const PUNCTUATION: Record<string, string> = { Semicolon: ';', Quote: "'" };

function velocityAt(key: Element, y: number): number {
  const { top, height } = key.getBoundingClientRect();
  return Math.round(SOFTEST_VELOCITY + (MAX_DATA - SOFTEST_VELOCITY) * clamp((y - top) / height, 0, 1));
}

/** The piano keys. Each finger plays its own note, louder towards the front, and can slide along them. */
@customElement('crease-keys')
export class Keys extends StudioElement {
  static override styles = [theme, keysStyles];

  @state() private whiteKeys = WHITE_KEYS.min;
  /** The one key, counted from the left, that Tab stops at. */
  @state() private tabStop = 0;
  private readonly fingers = new Fingers((data) => this.studio.input.play(data, SOURCE.screen));

  constructor() {
    super();
    listen(this, () => window, { blur: () => this.fingers.liftAll() });
    onResize(this, ({ width }) => {
      const keyWidth = matchMedia('(pointer: coarse)').matches ? WHITE_KEY_PX.touch : WHITE_KEY_PX.mouse;
      this.whiteKeys = clamp(Math.floor(width / keyWidth), WHITE_KEYS.min, WHITE_KEYS.max);
    });
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.input];
  }

  override render(): TemplateResult {
    const keys = layOutKeys(this.whiteKeys, this.studio.input.octave);
    const tabStop = Math.min(this.tabStop, keys.length - 1);
    return html`<div role="group" aria-label="Piano keys. Arrow keys choose one, and Enter plays it."
      @pointerdown=${this.touch} @pointermove=${this.slide}
      @lostpointercapture=${(event: PointerEvent) => this.fingers.lift(event.pointerId)}
      @contextmenu=${(event: Event) => event.preventDefault()}
      @keyup=${(event: KeyboardEvent) => event.key === 'Enter' && this.fingers.lift('enter')}
      @focusout=${() => this.fingers.lift('enter')}>
      ${keys.map((key, index) => this.renderKey(key, index, index === tabStop))}
    </div>`;
  }

  private renderKey(
    { note, name, isBlack, left, width }: Key,
    index: number,
    isTabStop: boolean,
  ): TemplateResult {
    const { heldNotes, octave } = this.studio.input;
    const code: string | undefined = NOTE_KEYS[note - 12 * (octave + 1)];
    const percent = (keys: number): string => `${(100 * keys) / this.whiteKeys}%`;
    return html`<div class="key ${isBlack ? 'black' : ''} ${heldNotes.has(note) ? 'down' : ''}" role="button"
      tabindex=${isTabStop ? 0 : -1} aria-label=${name} data-note=${note}
      style="left: ${percent(left)}; width: ${percent(width)}"
      @keydown=${(event: KeyboardEvent) => this.press(event, note, index)}
      @click=${(event: MouseEvent) => event.detail === 0 && this.tap(note)}>
      ${note % 12 === 0 ? html`<b aria-hidden="true">${name}</b>` : nothing}
      ${code ? html`<span class="letter" data-letter=${PUNCTUATION[code] ?? code.slice(-1)}></span>` : nothing}
    </div>`;
  }

  private touch(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.follow(event);
  }

  private slide(event: PointerEvent): void {
    if (this.fingers.isDown(event.pointerId)) this.follow(event);
  }

  private follow({ pointerId, x, y }: PointerEvent): void {
    const key = this.shadowRoot?.elementFromPoint(x, y)?.closest<HTMLElement>('.key');
    if (key && this.renderRoot.contains(key))
      this.fingers.place(pointerId, Number(key.dataset.note), velocityAt(key, y));
    else this.fingers.place(pointerId, undefined);
  }

  private press(event: KeyboardEvent, note: number, index: number): void {
    if (event.key === 'Enter' && !event.repeat) this.fingers.place('enter', note, this.studio.input.velocity);
    else if (Object.hasOwn(KEY_STEPS, event.key)) this.focusKey(index + KEY_STEPS[event.key]);
    else return;
    event.preventDefault();
  }

  private focusKey(index: number): void {
    const keys = this.renderRoot.querySelectorAll<HTMLElement>('.key');
    this.tabStop = clamp(index, 0, keys.length - 1);
    keys[this.tabStop].focus();
  }

  private tap(note: number): void {
    this.fingers.place('enter', note, this.studio.input.velocity);
    setTimeout(() => this.fingers.lift('enter'), TAP_MS);
  }
}
