import { css, html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { clamp } from '../../common/math';
import { CC, MAX_DATA, STATUS } from '../../voice/midi';
import { SOURCE } from '../../voice/player';
import { everyFrame } from '../frame-loop';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const BEND_CENTRE = 8192;
const KEY_STEP = 0.1;
const KEY_MOVES: Record<string, number> = {
  ArrowUp: KEY_STEP,
  ArrowRight: KEY_STEP,
  ArrowDown: -KEY_STEP,
  ArrowLeft: -KEY_STEP,
  Home: -2,
  End: 2,
};

function bendMessage(value: number): number[] {
  const steps = Math.min(Math.round((value + 1) * BEND_CENTRE), 2 * BEND_CENTRE - 1);
  return [STATUS.bend, steps & MAX_DATA, steps >> 7];
}

function wheelMessage(value: number): number[] {
  return [STATUS.control, CC.wheel, Math.round(value * MAX_DATA)];
}

const KINDS = {
  bend: { label: 'Bend', name: 'Pitch bend', min: -1, message: bendMessage },
  wheel: { label: 'Mod', name: 'Mod wheel', min: 0, message: wheelMessage },
};

/** The bend wheel, which springs back, or the mod wheel, which stays. Both follow a controller's own. */
@customElement('crease-wheel')
export class Wheel extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: grid; grid-template-rows: 1fr auto; gap: 2px; width: 30px; font-size: 11px; text-align: center; }
      [role='slider'] { position: relative; cursor: ns-resize; touch-action: none; user-select: none; }
      .thumb {
        position: absolute;
        inset: calc((1 - var(--at)) * (100% - 12px)) 0 auto;
        height: 12px;
        border-radius: var(--radius);
        background: linear-gradient(var(--paper) 50%, var(--dim) 50%);
      }
    `,
  ];

  @property() kind: keyof typeof KINDS = 'wheel';
  @state() private value = 0;
  private isHeld = false;
  private reported = 0;

  constructor() {
    super();
    everyFrame(this, ({ telemetry }) => {
      const reported = telemetry.sources[this.kind];
      if (reported !== this.reported && !this.isHeld) this.value = reported;
      this.reported = reported;
    });
  }

  override render(): TemplateResult {
    const { label, name, min } = KINDS[this.kind];
    return html`
      <div class="well" role="slider" tabindex="0" aria-label=${name} aria-orientation="vertical"
        aria-valuemin=${min * 100} aria-valuemax="100" aria-valuenow=${Math.round(this.value * 100)}
        @pointerdown=${this.grab} @pointermove=${this.pull} @lostpointercapture=${this.letGo}
        @keydown=${this.press} @keyup=${(event: KeyboardEvent) => event.key in KEY_MOVES && this.letGo()}
        @blur=${(event: Event) => this.isHeld && !(event.target as Element).matches(':active') && this.letGo()}>
        <div class="thumb" style="--at: ${(this.value - min) / (1 - min)}"></div>
      </div>
      <span class="dim" aria-hidden="true">${label}</span>`;
  }

  private move(value: number): void {
    const { min, message } = KINDS[this.kind];
    this.value = clamp(value, min, 1);
    this.studio.input.play(message(this.value), SOURCE.screen);
  }

  private grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.isHeld = true;
    this.pull(event);
  }

  private pull(event: PointerEvent): void {
    const track = event.currentTarget as Element;
    if (!track.hasPointerCapture(event.pointerId)) return;
    const { top, height } = track.getBoundingClientRect();
    this.move(1 - ((event.y - top) / height) * (1 - KINDS[this.kind].min));
  }

  private press(event: KeyboardEvent): void {
    if (!Object.hasOwn(KEY_MOVES, event.key)) return;
    event.preventDefault();
    this.isHeld = true;
    this.move(this.value + KEY_MOVES[event.key]);
  }

  private letGo(): void {
    this.isHeld = false;
    if (this.kind === 'bend') this.move(0);
  }
}
