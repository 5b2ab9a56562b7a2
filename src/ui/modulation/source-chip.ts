import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { MOD_SOURCES, type ModSource } from '../../patch/modulation';
import { everyFrame } from '../frame-loop';
import { showHint } from '../hint';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { assignmentOf } from './assignment';
import { sourceName } from './routes';

const DRAG_START_PX = 6;

/** A modulation source to pick up: drag it onto a knob, or press it and then the knob. */
@customElement('crease-source')
export class SourceChip extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { --accent: var(--hue-mod); display: grid; }
      button { position: relative; gap: 0; padding: 0 var(--chip-padding, 3px); background: var(--sheet-lit); font-size: 11px; cursor: grab; }
      button { touch-action: var(--chip-touch, none); user-select: none; -webkit-user-select: none; }
      button.square { min-width: 24px; min-height: 24px; background: none; color: var(--dim); }
      button.used:not([aria-pressed='true']) { color: var(--accent); }
      .level { position: absolute; inset: auto 0 0; height: 2px; background: var(--edge); transform: scaleX(0); }
      .used .level { background: var(--accent); }
      .ghost {
        position: fixed;
        z-index: 10;
        padding: 4px 8px;
        translate: -50% -150%;
        background: var(--accent);
        color: var(--on-accent);
        white-space: nowrap;
        pointer-events: none;
      }
    `,
  ];

  @property({ reflect: true }) source!: ModSource;
  /** With no label, it is a small grip. */
  @property() label?: string;

  @state() private draggedTo?: PointerEvent;
  @query('.level') private level?: HTMLElement;
  private pressedAt?: PointerEvent;
  private wasDragged = false;

  constructor() {
    super();
    everyFrame(this, ({ telemetry, sounding }) => {
      const value = sounding ? telemetry.sources[this.source] : 0;
      const scale = MOD_SOURCES[this.source].bipolar ? value / 2 : value;
      this.level?.style.setProperty('transform', `scaleX(${scale.toFixed(2)})`);
    });
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.sound, assignmentOf(this.studio)];
  }

  override render(): TemplateResult {
    const { studio, source, label, draggedTo } = this;
    const name = sourceName(studio, source);
    const isUsed = studio.sound.preset.routes.some(
      (route) => route.source === source || route.via === source,
    );
    const explain = (): void =>
      showHint(this, {
        title: name,
        text: 'Drag it onto a knob to modulate it, or press it and then the knob.',
      });
    return html`
      <button class="${label ? '' : 'square'} ${isUsed ? 'used' : ''}" aria-label="Assign ${label ?? name}"
        aria-pressed=${assignmentOf(studio).source === source} @click=${this.toggle}
        @pointerdown=${this.press} @pointermove=${this.carry} @pointerup=${this.drop}
        @lostpointercapture=${this.letGo}
        @pointerenter=${explain} @focus=${explain} @pointerleave=${() => showHint(this)}>
        ${label ? html`${label}<span class="level" style=${this.levelOrigin()}></span>` : icon('move')}
      </button>
      ${draggedTo ? html`<span class="ghost" style="left:${draggedTo.x}px;top:${draggedTo.y}px">${name}</span>` : nothing}`;
  }

  /** A bipolar source's bar grows from the middle, to either side. */
  private levelOrigin(): string {
    return `transform-origin: left;${MOD_SOURCES[this.source].bipolar ? 'translate: 50%' : ''}`;
  }

  private toggle(event: MouseEvent): void {
    // A drag ends in a click on the button that captured the pointer.
    if (this.wasDragged && event.detail > 0) return;
    const assignment = assignmentOf(this.studio);
    assignment.hold(assignment.source === this.source ? undefined : this.source);
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pressedAt = event;
    this.wasDragged = false;
  }

  private carry(event: PointerEvent): void {
    if (!this.pressedAt) return;
    this.wasDragged ||= Math.hypot(event.x - this.pressedAt.x, event.y - this.pressedAt.y) > DRAG_START_PX;
    if (!this.wasDragged) return;
    this.draggedTo = event;
    assignmentOf(this.studio).hold(this.source);
  }

  private drop(event: PointerEvent): void {
    const under = this.wasDragged ? innermostAt(document, event) : null;
    if (under instanceof HTMLElement && under.matches('.drop-target')) under.click();
  }

  private letGo(): void {
    if (this.wasDragged) assignmentOf(this.studio).hold(undefined);
    this.pressedAt = undefined;
    this.draggedTo = undefined;
  }
}

function innermostAt(root: Document | ShadowRoot, point: PointerEvent): Element | null {
  const element = root.elementFromPoint(point.x, point.y);
  return element?.shadowRoot && element.shadowRoot !== root
    ? innermostAt(element.shadowRoot, point)
    : element;
}
