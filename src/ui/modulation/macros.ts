import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { MOD_SOURCES } from '../../patch/modulation';
import { TEXT_LIMITS } from '../../patch/preset';
import { control } from '../facet';
import { showHint } from '../hint';
import { selectText } from '../listen';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { MACROS, sourceName } from './routes';
import './source-chip';

const MACRO_PARAMETERS = ['macro.1', 'macro.2', 'macro.3', 'macro.4'] as const;

/** The four macros: for each a knob, its name to type over, and a grip to assign it by. */
@customElement('crease-macros')
export class Macros extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { --accent: var(--hue-mod); display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 2px; }
      .macro { position: relative; display: grid; align-content: center; justify-items: center; padding: 2px 0; }
      crease-source { position: absolute; top: 0; right: 0; scale: 0.85; }
      .macro input[type='text'] {
        width: 100%;
        min-height: 20px;
        padding: 0 2px;
        border-color: transparent;
        background: none;
        font-weight: 600;
        text-align: center;
        text-overflow: ellipsis;
      }
      .macro input[type='text']:is(:hover, :focus) { background: var(--well); }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.sound];
  }

  override render(): TemplateResult[] {
    const { studio } = this;
    const explain = (): void =>
      showHint(this, { title: 'Macro name', text: 'Type over it to rename the macro.' });
    return MACROS.map(
      (source, index) => html`<div class="macro sheet">
        ${control(studio, MACRO_PARAMETERS[index], '')}
        <input type="text" aria-label="Name of macro ${index + 1}" maxlength=${TEXT_LIMITS.macro} spellcheck="false"
          .value=${sourceName(studio, source)} @change=${(event: Event) => this.rename(index, event)}
          @keydown=${(event: KeyboardEvent) => this.finishTyping(index, event)}
          @focus=${selectText} @pointerenter=${explain} @pointerleave=${() => showHint(this)} />
        <crease-source .studio=${studio} source=${source}></crease-source>
      </div>`,
    );
  }

  private rename(index: number, event: Event): void {
    const field = event.target as HTMLInputElement;
    const { sound } = this.studio;
    field.value = field.value.trim() || MOD_SOURCES[MACROS[index]].label;
    if (field.value === sound.preset.macros[index]) return;
    sound.edit('Macro name', { macros: sound.preset.macros.with(index, field.value) });
  }

  /** Enter and Escape move on to the knob, so that the letter keys play again. */
  private finishTyping(index: number, event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    const field = event.target as HTMLInputElement;
    if (event.key === 'Escape') field.value = sourceName(this.studio, MACROS[index]);
    event.preventDefault();
    (field.previousElementSibling as HTMLElement).focus();
  }
}
