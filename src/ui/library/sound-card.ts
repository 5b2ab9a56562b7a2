import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Entry } from '../../app/library/search';
import { exportPreset } from '../../app/library/transfer';
import type { Observable } from '../../common/observable';
import '../controls/control';
import { type IconName, icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { categoryHue, categoryLabel, shownName } from './labels';
import { signalPath } from './signal-path';

/** The open sound: what it is, its macros to try, and what can be done with it. Asks for `rename`. */
@customElement('crease-sound-card')
export class SoundCard extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: block; min-width: 0; overflow-y: auto; }
      section { display: flex; flex-direction: column; gap: 12px; min-height: 100%; padding: 3px; --accent: var(--hue); }
      h3 { margin-top: 2px; font-size: 22px; font-weight: 600; line-height: 1.15; }
      h3, p { overflow-wrap: anywhere; }
      .about { min-height: 6lh; color: var(--dim); line-height: 1.45; }
      .macros { display: grid; grid-template-columns: repeat(4, 1fr); justify-items: center; font-size: 12px; }
      .listen .primary { flex: 1; font-weight: 600; }
      .path { display: grid; gap: 5px; margin: 4px 0 0; padding: 0; font-size: 12px; list-style: none; }
      .path li { display: flex; justify-content: space-between; gap: 8px; padding-left: 8px; border-left: 2px solid var(--hue); }
      .actions { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; margin-top: auto; }
      .actions button { justify-content: start; }
      @media (max-width: 900px) {
        section { gap: 8px; }
        h3 { font-size: 16px; }
        .title, .path { display: none; }
        .about { height: 3lh; min-height: 0; overflow: hidden; font-size: 12px; }
        .actions { display: flex; }
        .actions button { flex: 1; justify-content: center; padding: 0 4px; }
      }
      @media (max-width: 500px), (max-height: 600px) { .macros, .actions .icon { display: none; } }
    `,
  ];

  protected override shown(): readonly Observable[] {
    const { sound, library } = this.studio;
    return [sound, library.catalogue, library.audition];
  }

  override render(): TemplateResult {
    const { studio } = this;
    const { library } = studio;
    const { preset } = studio.sound;
    const { audition, catalogue } = library;
    const entry = [...catalogue.results, ...catalogue.programs].find((found) => library.isOpen(found));
    return html`<section aria-label="Open sound" style=${categoryHue(preset.category)}>
      <div>
        <p class="title">${categoryLabel(preset.category)}</p>
        <h3><bdi>${shownName(preset)}</bdi></h3>
      </div>
      <p class="about" dir="auto">${preset.description}</p>
      <div class="macros">
        ${preset.macros.map(
          (name, place) =>
            html`<crease-control .studio=${studio} parameter="macro.${place + 1}" label=${name}></crease-control>`,
        )}
      </div>
      <div class="listen row">
        <button class="primary" @click=${() => audition.play()}>${icon('play', 'solid')}Audition</button>
        <button aria-pressed=${audition.automatic} title="Audition each sound as you pick it"
          @click=${() => audition.toggleAutomatic()}>Auto</button>
        ${entry && entry.home !== 'draft' ? this.star(entry) : nothing}
      </div>
      <ul class="path" aria-label="Signal path">
        ${signalPath(studio.sound.values).map(
          ({ label, detail, hue }) =>
            html`<li style="--hue: var(${hue})">${label} <span class="dim">${detail}</span></li>`,
        )}
      </ul>
      <div class="actions">${entry ? this.actions(entry) : nothing}</div>
    </section>`;
  }

  private star({ id }: Entry): TemplateResult {
    const { library } = this.studio;
    const starred = library.catalogue.favourites.items.has(id);
    return html`<button class="square" aria-label="Favourite" title="Favourite" aria-pressed=${starred}
      @click=${() => library.toggleFavourite(id)}>${icon('star', starred ? 'solid' : 'outline')}</button>`;
  }

  private actions(entry: Entry): TemplateResult[] {
    const { saving } = this.studio.library;
    const action = (name: IconName, label: string, run: () => void, enabled = true): TemplateResult =>
      html`<button ?disabled=${!enabled} @click=${run}>${icon(name)}${label}</button>`;
    const rename = () =>
      this.dispatchEvent(new CustomEvent('rename', { detail: entry, bubbles: true, composed: true }));
    return [
      action('copy', entry.home === 'draft' ? 'Keep' : 'Duplicate', () => saving.duplicate(entry)),
      action('download', 'Export', () => exportPreset(entry.preset)),
      action('edit', 'Rename', rename, entry.home === 'own'),
      action('trash', 'Delete', () => saving.remove(entry), entry.home !== 'factory'),
    ];
  }
}
