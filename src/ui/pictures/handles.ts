import { css, html, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { ParameterValues } from '../../patch/parameters';
import { showHint } from '../hint';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { MARGIN } from './area';
import { describeHandle, type Handle, HandleDrag, pressHandle, resetHandle, specOf } from './handle';

/** The handles over a picture. A mouse drags the nearest from anywhere; a finger must land on one, or it scrolls. */
@customElement('crease-handles')
export class Handles extends StudioElement {
  static override styles = [
    theme,
    css`
      :host, .surface { position: absolute; inset: 0; }
      .surface { cursor: grab; user-select: none; -webkit-user-select: none; }
      .surface:has(.held) { cursor: grabbing; }
      .plot { position: absolute; inset: ${MARGIN}px; }
      [role='slider'] {
        position: absolute;
        display: grid;
        place-items: center;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        translate: -50% 50%;
        outline-offset: -3px;
        touch-action: none;
      }
      [role='slider']::before {
        content: '';
        width: 7px;
        height: 7px;
        border: 2px solid;
        border-radius: 50%;
        background: var(--well);
      }
      [role='slider']:is(:hover, :focus-visible, .held) { background: color-mix(in srgb, currentColor 22%, transparent); }
      [role='slider'].held::before { background: currentColor; }
      output {
        position: absolute;
        bottom: 4px;
        left: 50%;
        padding: 1px 6px;
        border-radius: var(--radius);
        background: var(--raised);
        color: var(--text);
        font-size: 11px;
        white-space: nowrap;
        translate: -50%;
      }
      @media (pointer: coarse) {
        [role='slider'] { width: 40px; height: 40px; }
      }
    `,
  ];

  @property({ attribute: false }) handles: readonly Handle[] = [];
  @property({ attribute: false }) knobs!: ParameterValues;

  @state() private drag?: HandleDrag;
  @query('.plot') private plot!: HTMLElement;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.endDrag();
  }

  override render(): TemplateResult {
    const held = this.drag?.handle;
    return html`<div class="surface" @pointerdown=${this.grab} @pointermove=${this.pull}
      @lostpointercapture=${this.letGo} @dblclick=${(event: MouseEvent) => resetHandle(this.studio, this.nearest(event))}>
      <div class="plot">${this.handles.map((handle) => this.renderHandle(handle))}</div>
      ${held && html`<output aria-hidden="true">${describeHandle(held, this.knobs)}</output>`}
    </div>`;
  }

  private renderHandle(handle: Handle): TemplateResult {
    const { name, x, y, across, up } = handle;
    const { min, max, label } = specOf(across.id);
    const keys = up
      ? `Left and right change ${label.toLowerCase()}; up and down change ${specOf(up.id).label.toLowerCase()}.`
      : `The arrow keys change ${label.toLowerCase()}.`;
    return html`<div role="slider" tabindex="0" class=${name === this.drag?.handle.name ? 'held' : ''}
      style=${styleMap({ left: `${100 * x}%`, bottom: `${100 * y}%` })} aria-label=${name} aria-description=${keys}
      aria-valuemin=${min} aria-valuemax=${max} aria-valuenow=${Number(this.knobs[across.id])}
      aria-valuetext=${describeHandle(handle, this.knobs)}
      @focus=${() => showHint(this, { title: name, text: keys })}
      @keydown=${(event: KeyboardEvent) => this.press(handle, event)}></div>`;
  }

  private nearest({ clientX, clientY }: MouseEvent): Handle {
    const { left, bottom, width, height } = this.plot.getBoundingClientRect();
    const distance = ({ x, y }: Handle): number =>
      Math.hypot(left + x * width - clientX, bottom - y * height - clientY);
    return this.handles.reduce((best, handle) => (distance(handle) < distance(best) ? handle : best));
  }

  private grab(event: PointerEvent): void {
    const isOnHandle = (event.target as Element).role === 'slider';
    if (this.drag || event.button !== 0 || (event.pointerType === 'touch' && !isOnHandle)) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const plot = this.plot.getBoundingClientRect();
    this.drag = new HandleDrag(this.studio, this.nearest(event), this.knobs, event, plot);
  }

  private pull(event: PointerEvent): void {
    if (this.drag?.owns(event)) this.drag.move(event);
  }

  private letGo(event: PointerEvent): void {
    if (event.target === event.currentTarget && this.drag?.owns(event)) this.endDrag();
  }

  private endDrag(): void {
    this.drag?.end();
    this.drag = undefined;
  }

  private press(handle: Handle, event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!pressHandle(this.studio, handle, this.knobs, event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
