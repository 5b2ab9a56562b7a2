import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DEFAULT_SETTINGS, MASTER_TUNE_RANGE } from '../../app/settings/format';
import type { Observable } from '../../common/observable';
import { BUILT_IN_SCALES, EQUAL_TEMPERAMENT, type ScalaFile } from '../../midi/tuning/built-in';
import { number } from '../../patch/table/define';
import '../controls/knob';
import { icon } from '../icons';
import { fileButton, listField, type Option } from './fields';
import { SetupPage } from './page';
import { tuningTable, tuningTableStyles } from './tuning-table';

const MASTER_TUNE = number(
  'Master tune',
  'Hz',
  [MASTER_TUNE_RANGE.min, MASTER_TUNE_RANGE.max],
  DEFAULT_SETTINGS.masterTune,
  'The pitch of A4 in equal temperament. Any other scale moves with it.',
  { step: 0.1 },
);

/** The scale, its keyboard map and the master tune. */
@customElement('crease-setup-tuning')
export class TuningPage extends SetupPage {
  static override styles = [
    SetupPage.styles,
    tuningTableStyles,
    css`
      .top { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px; }
      .top > :last-child { justify-items: center; }
      .top crease-knob { --knob-size: 56px; width: 84px; }
      .map { overflow-wrap: anywhere; }
    `,
  ];

  /** A loaded scale stays in the list while the page is open, so that it can be compared with the others. */
  private loaded: ScalaFile | undefined;

  protected override shown(): readonly Observable[] {
    return [this.studio.settings, this.studio.input, this.studio.input.tuner];
  }

  override render(): TemplateResult {
    const { input } = this.studio;
    return html`
      <div class="top">
        <section>
          <h3 class="title">Scale</h3>
          ${this.renderScales()}
          <div class="row">
            ${fileButton(html`${icon('open')} Load .scl or .kbm`, '.scl,.kbm', (files) => input.importTuning(files))}
            ${this.renderKeyMap()}
          </div>
        </section>
        <section>
          <h3 class="title">Master</h3>
          <crease-knob label="A4" name="Master tune" .spec=${MASTER_TUNE} .value=${this.settings.masterTune}
            @turn=${({ detail }: CustomEvent<number>) => this.setter('masterTune')(detail)}></crease-knob>
        </section>
      </div>
      <section>
        <h3 class="title">The keys from middle C</h3>
        ${tuningTable(input.frequencies, input.heldNotes)}
        <p>How many cents each key lies from equal temperament at 440 Hz, and its pitch in Hz.</p>
      </section>`;
  }

  private renderScales(): TemplateResult {
    const scale = this.settings.scale ?? EQUAL_TEMPERAMENT;
    const builtIn = BUILT_IN_SCALES.find(({ text }) => text === scale.text);
    if (!builtIn) this.loaded = scale;
    const scales = [...BUILT_IN_SCALES, ...(this.loaded ? [this.loaded] : [])];
    const options = scales.map((file): Option<ScalaFile> => [file, file.name]);
    const choose = (file: ScalaFile) => this.setter('scale')(file === EQUAL_TEMPERAMENT ? null : file);
    return listField('Tuning', options, builtIn ?? scale, choose);
  }

  private renderKeyMap(): TemplateResult | typeof nothing {
    const { keyMap } = this.settings;
    if (!keyMap) return nothing;
    return html`<span class="map dim">Keyboard map: ${keyMap.name}</span>
      <button class="quiet square" aria-label="Remove the keyboard map" @click=${() => this.setter('keyMap')(null)}
      >${icon('close')}</button>`;
  }
}
