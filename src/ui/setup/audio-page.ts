import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { DEFAULT_SETTINGS } from '../../app/settings/format';
import type { Observable } from '../../common/observable';
import { OVERSAMPLING, type Quality } from '../../patch/quality';
import { count } from '../../patch/table/define';
import '../controls/knob';
import { icon } from '../icons';
import { fileButton } from './fields';
import { SetupPage } from './page';

const QUALITIES: Record<Quality, { label: string; help: string }> = {
  eco: { label: 'Eco', help: 'For phones and busy machines. Hard-driven high notes are rougher.' },
  standard: { label: 'Standard', help: 'Clean for nearly every sound.' },
  high: { label: 'High', help: 'The cleanest under heavy drive, and the most work.' },
};

const MOST_VOICES = DEFAULT_SETTINGS.maxVoices;
const VOICE_CAP = count(
  'Voice cap',
  '',
  [1, MOST_VOICES],
  MOST_VOICES,
  'The most notes that any sound may play at once.',
);

/** How hard the instrument works the device, and a copy of all the settings. */
@customElement('crease-setup-audio')
export class AudioPage extends SetupPage {
  static override styles = [
    SetupPage.styles,
    css`
      [role='radiogroup'] { display: grid; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); gap: 6px; }
      label.well { display: grid; grid-template-columns: auto 1fr; gap: 4px 8px; align-content: start; padding: 10px; cursor: pointer; }
      label.well:has(:checked) { box-shadow: inset 0 0 0 1px var(--accent); }
      label.well input { width: 16px; height: 16px; margin: 0; }
      label.well small { grid-column: 2; font-size: 12px; }
      .cap { display: flex; align-items: center; gap: 14px; }
      .cap crease-knob { flex: none; width: 72px; }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.settings];
  }

  override render(): TemplateResult {
    const { settings } = this.studio;
    return html`
      <section>
        <h3 class="title" id="quality">Quality</h3>
        <div role="radiogroup" aria-labelledby="quality">
          ${(Object.keys(QUALITIES) as Quality[]).map((quality) => this.renderQuality(quality))}
        </div>
        <div class="cap">
          <crease-knob .spec=${VOICE_CAP} .value=${this.settings.maxVoices}
            @turn=${({ detail }: CustomEvent<number>) => this.setter('maxVoices')(detail)}></crease-knob>
          <p>If the sound crackles, lower the quality or the voice cap. Both belong to this device, and no preset changes them.</p>
        </div>
      </section>
      <section>
        <h3 class="title">Your settings</h3>
        <p>Ports, mappings, tuning and quality are kept in this browser. A file takes them to another.</p>
        <div class="row">
          <button @click=${() => settings.exportFile()}>${icon('download')} Download settings</button>
          ${fileButton(html`${icon('open')} Load settings`, '.json', ([file]) => settings.importFile(file))}
        </div>
      </section>`;
  }

  private renderQuality(quality: Quality): TemplateResult {
    const { label, help } = QUALITIES[quality];
    return html`<label class="well">
      <input type="radio" name="quality" .checked=${live(this.settings.quality === quality)}
        @change=${() => this.setter('quality')(quality)} />
      <span>${label} <span class="dim">${OVERSAMPLING[quality]}× oversampled</span></span>
      <small class="dim">${help}</small>
    </label>`;
  }
}
