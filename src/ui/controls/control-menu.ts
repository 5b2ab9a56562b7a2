import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import type { ModSource } from '../../patch/modulation';
import type { Parameter } from '../../patch/parameters';
import { addRoute, amountField, removeButton, sourceName, sourceOptions } from '../modulation/routes';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

/** What a control's menu holds. It sends `done` when it should close, and `type` to ask for the value field. */
@customElement('crease-control-menu')
export class ControlMenu extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: block; width: 250px; font-size: 12px; text-align: left; white-space: normal; }
      header, .routes { display: grid; gap: 4px; padding: 6px 10px; }
      .title { white-space: normal; }
      .routes { --accent: var(--hue-mod); }
      crease-knob { flex: 1; }
      .menu .row button { justify-content: center; width: auto; }
    `,
  ];

  @property({ attribute: false }) row!: Parameter;
  @property() name = '';

  protected override shown(): readonly Observable[] {
    return [this.studio.sound, this.studio.input.learner];
  }

  /** Puts the focus on the newest route's amount, or else on the first item. */
  async focusFirst(): Promise<void> {
    await this.updateComplete;
    const amount = [...this.renderRoot.querySelectorAll('crease-knob')].at(-1) as HTMLElement | undefined;
    (amount ?? this.renderRoot.querySelector<HTMLElement>('select, button'))?.focus();
  }

  override render(): TemplateResult {
    const { row } = this;
    const { input, sequencer } = this.studio;
    const mapping = input.mappingFor(row.id);
    const isLocked = sequencer.lockedValue(row.id) !== undefined;
    return html`<div class="menu">
      <header role="none"><span class="title">${this.name}</span><p class="dim">${row.help}</p></header>
      ${row.kind === 'number' && row.modulated ? this.renderRoutes() : nothing}
      <hr />
      ${row.kind === 'number' ? this.renderItem('Type a value', () => this.dispatchEvent(new Event('type'))) : nothing}
      ${isLocked ? this.renderItem('Remove the lock on this step', () => sequencer.hold.unlock(row.id)) : nothing}
      ${this.renderItem('Reset', () => sequencer.turn(row.id, row.default))}
      ${
        input.learning === row.id
          ? this.renderItem('Cancel MIDI learn', () => input.cancelLearn())
          : this.renderItem('MIDI learn', () => input.learn(row.id))
      }
      ${mapping ? this.renderItem(`Forget CC ${mapping.controller}`, () => input.forget(row.id)) : nothing}
    </div>`;
  }

  private renderItem(label: string, run: () => void): TemplateResult {
    const choose = (): void => {
      this.dispatchEvent(new Event('done'));
      run();
    };
    return html`<button @click=${choose}>${label}</button>`;
  }

  private renderRoutes(): TemplateResult {
    const { studio, row } = this;
    const routes = studio.sound.preset.routes.map(({ source, via, target }, slot) => {
      if (target !== row.id) return nothing;
      const label = sourceName(studio, source) + (via ? ` × ${sourceName(studio, via)}` : '');
      return html`<div class="row">
        ${amountField(studio, slot, label)} ${removeButton(studio, slot, () => this.focusFirst())}
      </div>`;
    });
    return html`<div class="routes">
      ${routes}
      <select aria-label="Modulate with" @change=${this.modulate}>
        <option value="">Modulate with…</option>
        ${sourceOptions(studio, row.id)}
      </select>
    </div>`;
  }

  private modulate(event: Event): void {
    const select = event.target as HTMLSelectElement;
    if (select.value) addRoute(this.studio, select.value as ModSource, this.row.id);
    select.value = '';
    void this.focusFirst();
  }
}
