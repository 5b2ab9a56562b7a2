import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Entry } from '../../app/library/search';
import { exportPreset } from '../../app/library/transfer';
import type { Observable } from '../../common/observable';
import { type IconName, icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

/** What can be done with the working sound. It is a popover, and asks for dialogs with `save-as` and `rename`. */
@customElement('crease-sound-menu')
export class SoundMenu extends StudioElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    theme,
    css`
      .menu { padding: 0; }
      .menu button { gap: 10px; }
      .icon { color: var(--dim); }
    `,
  ];

  protected override shown(): readonly Observable[] {
    const { sound, library } = this.studio;
    return [sound, library.catalogue, library.compare];
  }

  override render(): TemplateResult {
    const { sound, library, options } = this.studio;
    const { saving, compare, catalogue, transfer, links } = library;
    const { id = '', preset } = sound.origin;
    const saved: Entry = { id, home: 'own', preset };
    const isOwn = saving.canSaveInPlace;
    return html`<div class="menu" role="group" aria-label="Sound menu">
      ${this.item('plus', 'New sound', () => library.openInit())}
      ${this.item('save', 'Save as…', () => this.ask('save-as'))}
      ${this.item('edit', 'Rename…', () => this.ask('rename', saved), isOwn)}
      ${this.item('undo', 'Revert to saved', () => library.openSound({ ...sound.origin }), sound.edited)}
      ${this.item('copy', `Copy ${compare.side} to ${compare.otherSide}`, () => compare.copyToOther())}
      <hr />
      ${options.embedded ? nothing : this.item('link', 'Copy a link to this sound', () => links.copy())}
      ${this.item('download', 'Export this sound', () => exportPreset(sound.preset))}
      ${this.item('download', 'Export My sounds', () => transfer.exportBank(), catalogue.own.items.size > 0)}
      ${this.item('open', 'Import…', () => this.ask('crease-pick-file'))}
      <hr />
      ${this.item('trash', 'Delete', () => saving.remove(saved), isOwn)}
    </div>`;
  }

  private item(name: IconName, label: string, run: () => void, enabled = true): TemplateResult {
    const choose = (): void => {
      this.hidePopover();
      run();
    };
    return html`<button ?disabled=${!enabled} @click=${choose}>${icon(name)}${label}</button>`;
  }

  private ask(type: string, detail?: Entry): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
