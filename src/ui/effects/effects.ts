import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Observable } from '../../common/observable';
import { PARAMETERS, type Parameter, type ParameterValues, parameter } from '../../patch/parameters';
import { effectsInOrder, orderName, type RackEffect } from '../../patch/table/bus-order';
import { SPACE_EFFECTS } from '../../patch/table/bus-space';
import { compactControl, control, facetStyles, picture } from '../facet';
import { showHint } from '../hint';
import { icon } from '../icons';
import { showPopoverAt } from '../popover';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { effectsStyles } from './effects-styles';
import { type EffectName, EXPERT_IDS, isRelevant, SUMMARIES } from './layout';
import { followDrag, moved } from './reorder';

const BUS_ROWS = PARAMETERS.filter(({ section }) => section.scope === 'bus');
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const MOVE_HELP = 'Drag it, or use the arrow keys, to move it among the first four effects.';

function labelOf(effect: EffectName): string {
  return parameter(`${effect}.on`).section.label;
}

/** The effects, left to right as the sound passes through them. */
@customElement('crease-effects')
export class Effects extends StudioElement {
  static override styles = [theme, facetStyles, effectsStyles];

  @state() private expanded: ReadonlySet<EffectName> = new Set();
  /** The effect being dragged, and the order that dropping it would give. */
  @state() private drag?: { effect: RackEffect; order: RackEffect[] };
  /** The effect whose handle was last used. */
  @state() private chosen: RackEffect = 'subharmonic';
  @state() private announcement = '';
  @query('[popover]') private orderMenu!: HTMLElement;
  private hasDragged = false;

  protected override shown(): readonly Observable[] {
    return [this.studio.sound, this.studio.sequencer];
  }

  /** The sound's values, under the locks of a step that is being held. */
  private get values(): ParameterValues {
    const { sound, sequencer } = this.studio;
    const entries = BUS_ROWS.map(({ id }) => [id, sequencer.lockedValue(id) ?? sound.values[id]]);
    return { ...sound.values, ...Object.fromEntries(entries) };
  }

  private get order(): RackEffect[] {
    return effectsInOrder(this.values['rack.order']);
  }

  override render(): TemplateResult {
    const { values, order } = this;
    // Moving an element would end its drag, so until the drop only the layout changes.
    const laidOut = [...(this.drag?.order ?? order), ...SPACE_EFFECTS];
    const facet = (effect: EffectName, title: unknown): TemplateResult =>
      this.renderEffect(effect, title, laidOut.indexOf(effect), values);
    return html`
      <div class="chain">
        ${repeat(order, String, (effect, place) => facet(effect, this.renderHandle(effect, place)))}
        ${SPACE_EFFECTS.map((effect) => facet(effect, labelOf(effect)))}
      </div>
      ${this.renderOrderMenu(order)}
      <p class="visually-hidden" id="move-help">${MOVE_HELP}</p>
      <p class="visually-hidden" aria-live="polite">${this.announcement}</p>`;
  }

  private renderEffect(
    effect: EffectName,
    title: unknown,
    place: number,
    values: ParameterValues,
  ): TemplateResult {
    const expanded = this.expanded.has(effect);
    const rows = BUS_ROWS.filter(({ id, section }) => section.id === effect && id !== `${effect}.on`);
    const renderRow = ({
      id,
      kind,
    }: Parameter): TemplateResult => html`<crease-control .studio=${this.studio} parameter=${id}
      ?compact=${kind === 'choice'} ?hidden=${!isRelevant(id, values) || (EXPERT_IDS.has(id) && !expanded)}></crease-control>`;
    const classes = {
      [effect]: true,
      expanded,
      off: !values[`${effect}.on`],
      dragged: this.drag?.effect === effect,
    };
    return html`
      <section class="facet sheet ${classMap(classes)}" style="order: ${place}" aria-label=${labelOf(effect)}>
        <header role="none">
          ${compactControl(this.studio, `${effect}.on`)}
          <h2 class="title">${title}</h2>
          <button class="quiet square" aria-label="More ${labelOf(effect)} controls" aria-expanded=${expanded}
            @click=${() => this.toggleExpanded(effect)}>${icon(expanded ? 'up' : 'down')}</button>
        </header>
        <div class="choices">${rows.filter(({ kind }) => kind !== 'number').map(renderRow)}</div>
        ${effect in SUMMARIES ? html`<p class="summary dim">${SUMMARIES[effect]}</p>` : nothing}
        ${effect === 'hysteresis' ? picture(this.studio, 'hysteresis') : nothing}
        <div class="dials">${rows.filter(({ kind }) => kind === 'number').map(renderRow)}</div>
      </section>`;
  }

  private renderHandle(effect: RackEffect, place: number): TemplateResult {
    const explain = (): void => showHint(this, { title: labelOf(effect), text: MOVE_HELP });
    const step = (event: KeyboardEvent): void => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      this.move(effect, place + KEY_STEPS[event.key]);
      this.focusHandle(effect);
    };
    return html`<button class="handle quiet" aria-label="Move ${labelOf(effect)}" aria-describedby="move-help"
      aria-haspopup="dialog" @pointerdown=${(event: PointerEvent) => this.startDrag(event, effect)} @keydown=${step}
      @click=${(event: MouseEvent) => this.openOrderMenu(event, effect)} @pointerover=${explain} @focus=${explain}
      @pointerleave=${() => showHint(this)}><span class="grip"></span>${labelOf(effect)}</button>`;
  }

  private renderOrderMenu(order: readonly RackEffect[]): TemplateResult {
    const place = order.indexOf(this.chosen);
    const label = labelOf(this.chosen);
    return html`
      <div popover role="dialog" aria-label="Order of the effects">
        ${control(this.studio, 'rack.order')}
        <div class="row">
          <button @click=${() => this.move(this.chosen, place - 1)}>${icon('left')} ${label} earlier</button>
          <button @click=${() => this.move(this.chosen, place + 1)}>${label} later ${icon('right')}</button>
        </div>
      </div>`;
  }

  private toggleExpanded(effect: EffectName): void {
    const expanded = new Set(this.expanded);
    if (!expanded.delete(effect)) expanded.add(effect);
    this.expanded = expanded;
  }

  private move(effect: RackEffect, place: number): void {
    const order = moved(this.order, effect, place);
    this.studio.sequencer.turn('rack.order', orderName(order));
    this.announcement = `${labelOf(effect)} is effect ${order.indexOf(effect) + 1} of ${order.length}.`;
  }

  /** An element loses the focus when it moves in the page. */
  private async focusHandle(effect: RackEffect): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(`.${effect} .handle`)?.focus();
  }

  private startDrag(press: PointerEvent, effect: RackEffect): void {
    if (press.button !== 0) return;
    const { order } = this;
    this.hasDragged = false;
    followDrag(press, [...this.renderRoot.querySelectorAll('.facet')].slice(0, order.length), {
      over: (place) => {
        this.hasDragged = true;
        this.drag = { effect, order: moved(order, effect, place) };
      },
      end: (isDropped) => {
        if (isDropped && this.drag) this.move(effect, this.drag.order.indexOf(effect));
        this.drag = undefined;
        this.focusHandle(effect);
      },
    });
  }

  private openOrderMenu(click: MouseEvent, effect: RackEffect): void {
    // A drag can end in a click. One made by the keyboard counts no presses.
    if (this.hasDragged && click.detail > 0) return;
    this.chosen = effect;
    showPopoverAt(this.orderMenu, click.currentTarget as Element);
    this.orderMenu.querySelector<HTMLElement>('crease-control')?.focus();
  }
}
