import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { History } from '../../common/history';
import { type NumberSpec, toPosition } from '../../patch/parameter';
import { showHint } from '../hint';
import { theme } from '../theme';
import { bar, dial, rotation, type Span, shift } from './knob-dial';
import { afterKey, KnobDrag, nudged } from './knob-motion';
import { knobStyles } from './knob-styles';
import { formatValue, parseValue } from './value-text';

/** Turns of the wheel, or repeats of a key, this close together undo as one step. */
const BURST_MS = 400;
const WHEEL_NOTCH_PX = 40;

/** The knob. It shows `value`, and asks for another with a `turn` event, whose detail is the number. */
@customElement('crease-knob')
export class Knob extends LitElement {
  static override styles = [theme, knobStyles];
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  @property({ attribute: false }) spec!: NumberSpec;
  @property({ attribute: false }) value = 0;
  /** If given, each drag is one step in it. */
  @property({ attribute: false }) history?: History;
  @property({ attribute: false }) format?: (value: number) => string;
  /** How far modulation can move it. */
  @property({ attribute: false }) reach?: Span;
  /** Shown in place of the spec's label. An empty one shows none. */
  @property() label?: string;
  /** What a screen reader and the help line call it, where the label alone says too little. */
  @property() name?: string;
  /** A number field with a thin bar, in place of the dial. */
  @property({ type: Boolean, reflect: true }) compact = false;
  @property({ type: Boolean }) disabled = false;

  @state() private typing?: { text: string; invalid?: boolean };
  @query('[role=slider]') private slider!: HTMLElement;
  @query('.live') private liveMark?: SVGElement;
  private livePosition?: number;
  private drag?: KnobDrag;
  private burst?: ReturnType<typeof setTimeout>;
  private wheelPixels = 0;

  /** Moves the mark of the modulated value, without a render. Undefined hides it. */
  showLive(position: number | undefined): void {
    if (position === this.livePosition || !this.liveMark) return;
    this.livePosition = position;
    this.liveMark.setAttribute('visibility', position === undefined ? 'hidden' : 'visible');
    if (position !== undefined)
      this.liveMark.setAttribute('transform', (this.compact ? shift : rotation)(position));
  }

  /** Opens the field for a typed value. */
  async type(firstCharacter?: string): Promise<void> {
    this.typing = { text: firstCharacter ?? formatValue(this.spec, this.value) };
    await this.updateComplete;
    const field = this.renderRoot.querySelector('input');
    field?.focus();
    if (firstCharacter === undefined) field?.select();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.endGesture();
  }

  override render(): TemplateResult {
    const { spec, value } = this;
    const label = this.label ?? spec.label;
    const text = this.format?.(value) ?? formatValue(spec, value);
    const isCentred = spec.min === -spec.max;
    const filled: Span = [isCentred ? 0.5 : 0, toPosition(spec, value)];
    return html`
      <div role="slider" tabindex=${this.disabled ? -1 : 0} aria-label=${this.spokenName}
        aria-valuemin=${spec.min} aria-valuemax=${spec.max} aria-valuenow=${value} aria-valuetext=${text}
        aria-disabled=${this.disabled} aria-describedby="help"
        @pointerdown=${this.grab} @pointermove=${this.pull} @lostpointercapture=${this.endGesture}
        @dblclick=${() => this.turn(spec.default)} @keydown=${this.press}
        @wheel=${{ handleEvent: (event: WheelEvent) => this.roll(event), passive: false }}
        @pointerenter=${this.explain} @focus=${this.explain} @pointerleave=${() => showHint(this)} @blur=${() => showHint(this)}>
        ${(this.compact ? bar : dial)(filled, this.reach)}
        ${label ? html`<span class="label">${label}</span>` : nothing}
        <span class="value">${text}</span>
      </div>
      <span id="help" hidden>${spec.help}</span>
      ${this.typing ? this.renderField(this.typing.text, this.typing.invalid) : nothing}`;
  }

  private renderField(text: string, invalid = false): TemplateResult {
    return html`<input aria-label="Type a value for ${this.spokenName}" aria-invalid=${invalid} .value=${text}
      autocomplete="off" spellcheck="false" @keydown=${this.pressInField} @blur=${this.leaveField} />`;
  }

  private get spokenName(): string {
    return this.name ?? (this.label || this.spec.label);
  }

  private explain(): void {
    showHint(this, { title: this.spokenName, text: this.spec.help });
  }

  private turn(value: number | undefined): void {
    if (this.disabled || value === undefined || value === this.value) return;
    this.dispatchEvent(new CustomEvent('turn', { detail: value }));
  }

  private grab(event: PointerEvent): void {
    if (this.disabled || event.button !== 0 || this.drag) return;
    this.endGesture();
    this.slider.setPointerCapture(event.pointerId);
    this.drag = new KnobDrag(this.spec, this.value, event);
    this.history?.beginGesture();
  }

  private pull(event: PointerEvent): void {
    this.turn(this.drag?.move(event));
  }

  private roll(event: WheelEvent): void {
    if (this.disabled || event.ctrlKey) return;
    event.preventDefault();
    // With Shift held, browsers report the wheel as sideways. A trackpad sends many small moves.
    const delta = -(event.deltaY || event.deltaX);
    this.wheelPixels += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? delta : delta * WHEEL_NOTCH_PX;
    if (Math.abs(this.wheelPixels) < WHEEL_NOTCH_PX) return;
    this.turnInBurst(nudged(this.spec, this.value, Math.sign(this.wheelPixels), event.shiftKey));
    this.wheelPixels = 0;
  }

  private press(event: KeyboardEvent): void {
    if (this.disabled || event.ctrlKey || event.metaKey || event.altKey) return;
    const value = afterKey(this.spec, this.value, event.key, event.shiftKey);
    if (value !== undefined) this.turnInBurst(value);
    else if (event.key === 'Enter') void this.type();
    else if (/^[\d-]$/.test(event.key)) void this.type(event.key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private turnInBurst(value: number): void {
    if (this.burst === undefined) this.history?.beginGesture();
    clearTimeout(this.burst);
    this.burst = setTimeout(() => this.endGesture(), BURST_MS);
    this.turn(value);
  }

  private endGesture(): void {
    if (this.drag || this.burst !== undefined) this.history?.endGesture();
    clearTimeout(this.burst);
    this.drag = undefined;
    this.burst = undefined;
  }

  private pressInField(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    const { value: text } = event.target as HTMLInputElement;
    if (event.key === 'Escape') this.typing = undefined;
    if (!this.typing || parseValue(this.spec, text) !== undefined) this.slider.focus();
    else this.refuse(text);
  }

  private refuse(text: string): void {
    const [min, max] = [this.spec.min, this.spec.max].map((end) => formatValue(this.spec, end));
    this.typing = { text, invalid: true };
    showHint(this, { title: this.spokenName, text: `Type a number from ${min} to ${max}.` });
  }

  private leaveField(event: FocusEvent): void {
    const { value: text } = event.target as HTMLInputElement;
    // The text that the field opened with is rounded, and must not move the value.
    if (this.typing && text !== formatValue(this.spec, this.value)) this.turn(parseValue(this.spec, text));
    this.typing = undefined;
  }
}
