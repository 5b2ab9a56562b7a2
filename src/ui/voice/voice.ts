import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { parameter } from '../../patch/parameters';
import { choices, compactControl, control, facetStyles, knobs, picture } from '../facet';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { oscillators } from './oscillators';
import { type StageLayout, stageLayouts } from './stages';
import { voiceStyles } from './voice-styles';

/** The voice, from left to right as the signal flows. */
@customElement('crease-voice')
export class Voice extends StudioElement {
  static override styles = [theme, facetStyles, voiceStyles];

  /** The facets that show their expert controls. */
  @state() private unfolded: Readonly<Record<string, boolean>> = {};

  protected override shown(): readonly Observable[] {
    return [this.studio.sound];
  }

  override render(): TemplateResult {
    const { studio } = this;
    return html`
      <div class="facet osc" style="--accent: var(--hue-osc)">
        <header role="none"><h2 class="title">Oscillators</h2>${this.renderMore('osc', 'Oscillators')}</header>
        ${oscillators(studio, this.unfolded.osc)}
      </div>
      ${stageLayouts(studio.sound.values).map((stage) => this.renderStage(stage))}
      <div class="facet amp" style="--accent: var(--hue-amp)">
        <header role="none"><h2 class="title">Amp & out</h2></header>
        ${picture(studio, 'scope')} ${picture(studio, 'spectrum')} ${choices(studio, ['amp.gain'])}
        ${knobs(studio, ['amp.level', 'amp.pan', 'amp.velocity'])}
      </div>`;
  }

  private renderStage(stage: StageLayout): TemplateResult {
    const { studio } = this;
    const { id, moreChoices, moreKnobs } = stage;
    const { label } = parameter(`${id}.on`).section;
    const more = html`<div class="choices" ?hidden=${moreChoices.length === 0}>
        ${moreChoices.map((choice) => control(studio, choice))}
      </div>
      ${moreKnobs.map((row) => knobs(studio, row))}`;
    return html`<div class="facet ${id} ${studio.sound.values[`${id}.on`] ? '' : 'off'}"
      style="--accent: var(--hue-${id})">
      <header role="none">
        ${compactControl(studio, `${id}.on`)}
        <h2 class="title">${label}</h2>
        ${moreKnobs.length > 0 ? this.renderMore(id, label) : nothing}
      </header>
      ${picture(studio, id)} ${choices(studio, stage.choices)} ${knobs(studio, stage.knobs)}
      ${this.unfolded[id] ? more : nothing}
    </div>`;
  }

  private renderMore(id: string, label: string): TemplateResult {
    const isUnfolded = this.unfolded[id] === true;
    const toggle = (): void => {
      this.unfolded = { ...this.unfolded, [id]: !isUnfolded };
    };
    return html`<button class="quiet more" aria-label="More ${label} controls" aria-expanded=${isUnfolded}
      @click=${toggle}>More ${icon(isUnfolded ? 'up' : 'down')}</button>`;
  }
}
