import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { canModulate, type ModSource, type Route } from '../../patch/modulation';
import { type NumberSpec, toPosition } from '../../patch/parameter';
import { type Parameter, type ParameterId, parameter } from '../../patch/parameters';
import { everyFrame, type Frame } from '../frame-loop';
import { showHint } from '../hint';
import { icon } from '../icons';
import { assignmentOf } from '../modulation/assignment';
import { livePosition, reachOf } from '../modulation/reach';
import { addRoute, controlName, sourceName } from '../modulation/routes';
import { showPopoverAt } from '../popover';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { dropDown, type Setting, segments, toggleSwitch } from './choice';
import './control-menu';
import type { ControlMenu } from './control-menu';
import { controlStyles } from './control-styles';
import './knob';
import type { Knob } from './knob';
import { onMenuGesture } from './menu-gestures';
import { idleReason } from './relevance';

/** The control for one parameter of the table: a knob, a choice or a switch, with its modulation and menu. */
@customElement('crease-control')
export class Control extends StudioElement {
  static override styles = [theme, controlStyles];
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  @property({ reflect: true }) parameter!: ParameterId;
  /** Shown in place of the table's label. */
  @property() label?: string;
  /** One line high: a number field, a choice with no label, or a power button. */
  @property({ type: Boolean }) compact = false;
  /** A choice shows all its options side by side. */
  @property({ type: Boolean }) segmented = false;
  @property({ type: Boolean }) disabled = false;

  @state() private hasMenu = false;
  @query('crease-knob') private knob?: Knob;
  @query('[popover]') private popup?: HTMLElement;
  private routes: readonly Route[] = [];
  private position = 0;

  constructor() {
    super();
    everyFrame(this, (frame) => this.showLive(frame));
  }

  protected override shown(): readonly Observable[] {
    const { sound, sequencer, input } = this.studio;
    return [sound, sequencer, input.learner, assignmentOf(this.studio)];
  }

  override firstUpdated(): void {
    onMenuGesture(this.renderRoot.querySelector('.face') as HTMLElement, () => this.openMenu());
  }

  override render(): TemplateResult {
    const { sound, sequencer, input } = this.studio;
    const row = parameter(this.parameter);
    const lock = sequencer.lockedValue(row.id);
    const idle = idleReason(row.id, sound.values);
    const name = controlName(this.studio, row);
    const setting: Setting = {
      name: lock === undefined ? name : `${name}, locked on this step`,
      label: this.label ?? (this.compact && row.kind !== 'number' ? '' : row.label),
      value: lock ?? sound.values[row.id],
      disabled: this.disabled || idle !== undefined,
      turn: (value) => sequencer.turn(row.id, value),
    };
    const help = idle ? `${row.help} ${idle}` : row.help;
    const explain = (): void => showHint(this, { title: name, text: help });
    const { source } = assignmentOf(this.studio);
    return html`
      <div class="face ${lock === undefined ? '' : 'locked'} ${input.learning === row.id ? 'learning' : ''}"
        @pointerover=${explain} @focusin=${explain} @pointerleave=${() => showHint(this)} @focusout=${() => showHint(this)}>
        ${row.kind === 'number' ? this.renderKnob({ ...row, help }, setting) : this.renderChoice(row, setting)}
        ${lock === undefined ? nothing : html`<span class="mark">${icon('lock')}</span>`}
        ${lock === undefined && input.mappingFor(row.id) ? html`<span class="mark mapped"></span>` : nothing}
      </div>
      ${source && !setting.disabled && canModulate(source, row) ? this.renderDropTarget(source, name) : nothing}
      ${this.hasMenu ? this.renderMenu(row, name) : nothing}`;
  }

  private renderKnob(spec: NumberSpec, { name, label, value, disabled, turn }: Setting): TemplateResult {
    this.routes = this.studio.sound.preset.routes.filter(({ target }) => target === this.parameter);
    this.position = toPosition(spec, Number(value));
    const opener = html`<button class="opener" tabindex="-1" aria-label="Menu of ${name}" @click=${this.openMenu}
      >${icon('more')}</button>`;
    return html`<crease-knob .spec=${spec} .value=${value} .history=${this.studio.history} .label=${label}
        .name=${name} .reach=${reachOf(this.position, this.routes)} ?compact=${this.compact} ?disabled=${disabled}
        @turn=${(event: CustomEvent<number>) => turn(event.detail)}></crease-knob>
      ${this.compact || disabled ? nothing : opener}`;
  }

  private renderChoice(row: Parameter, setting: Setting): TemplateResult {
    const face =
      row.kind === 'choice' ? (this.segmented ? segments : dropDown)(row, setting) : toggleSwitch(setting);
    return html`${face}<span id="help" hidden>${row.help}</span>`;
  }

  private renderDropTarget(source: ModSource, name: string): TemplateResult {
    const assign = (): void => {
      const isNew = !this.routes.some((route) => route.source === source && !route.via);
      if (isNew) addRoute(this.studio, source, this.parameter);
      assignmentOf(this.studio).hold(undefined);
      this.focus();
      // The click that ends a drag is still to come, and would dismiss the menu.
      setTimeout(() => this.openMenu());
    };
    return html`<button class="drop-target" aria-label="Modulate ${name} with ${sourceName(this.studio, source)}"
      @click=${assign}></button>`;
  }

  private renderMenu(row: Parameter, name: string): TemplateResult {
    const forget = (event: ToggleEvent): void => {
      this.hasMenu = event.newState === 'open';
    };
    return html`<div popover role="dialog" aria-label="Menu of ${name}" @toggle=${forget}>
      <crease-control-menu .studio=${this.studio} .row=${row} name=${name}
        @done=${() => this.popup?.hidePopover()} @type=${() => this.knob?.type()}></crease-control-menu>
    </div>`;
  }

  private async openMenu(): Promise<void> {
    this.hasMenu = true;
    await this.updateComplete;
    const menu = this.popup?.firstElementChild as ControlMenu | undefined;
    await menu?.updateComplete;
    if (this.popup && this.isConnected) showPopoverAt(this.popup, this);
    await menu?.focusFirst();
  }

  private showLive({ telemetry, sounding }: Frame): void {
    const row = parameter(this.parameter);
    if (row.kind !== 'number') return;
    // The kernel's own cutoff also counts the envelope, the key and the velocity.
    if (row.id === 'filter.cutoff' && telemetry.voices > 0)
      this.knob?.showLive(toPosition(row, telemetry.cutoffHz));
    else if (!sounding || this.routes.length === 0) this.knob?.showLive(undefined);
    else this.knob?.showLive(livePosition(this.position, this.routes, telemetry.sources));
  }
}
