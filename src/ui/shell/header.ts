import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { facetStyles, picture } from '../facet';
import { everyFrame } from '../frame-loop';
import { type IconName, icon } from '../icons';
import '../library/preset-bar';
import '../sequencer/transport';
import '../setup/midi-status';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const LOGO = html`<svg viewBox="12 16 40 32" aria-hidden="true">
  <path fill="var(--hue-osc)" d="M12 25l10-9v23l-10 9z" />
  <path fill="var(--hue-folder)" d="M22 16l10 9v23l-10-9z" />
  <path fill="var(--hue-filter)" d="M32 25l10-9v23l-10 9z" />
  <path fill="var(--hue-amp)" d="M42 16l10 9v23l-10-9z" />
</svg>`;

/** The top line: the sound, undo, the transport, MIDI, and what comes out. */
@customElement('crease-header')
export class Header extends StudioElement {
  static override styles = [
    theme,
    facetStyles,
    css`
      :host {
        display: grid;
        grid-template: 'logo preset undo transport midi output tools' 32px / auto minmax(0, 520px) 1fr auto auto auto auto;
        align-items: center;
        gap: 6px 14px;
      }
      .logo { grid-area: logo; gap: 8px; padding-left: 2px; font-size: 21px; font-weight: 600; letter-spacing: -0.02em; }
      .logo svg { width: 28px; }
      crease-preset-bar { grid-area: preset; min-width: 0; }
      crease-transport { --accent: var(--hue-sequencer); grid-area: transport; }
      crease-midi-status { grid-area: midi; }
      .undo { grid-area: undo; gap: 0; }
      .tools { grid-area: tools; gap: 0; }
      .output { --accent: var(--hue-amp); grid-area: output; }
      .output .picture { flex: none; width: 84px; height: var(--control-height); min-height: 0; }
      .output crease-control { width: 96px; }
      .voices { width: 36px; font-size: 11px; line-height: 1.15; text-align: center; }
      .voices b { display: block; color: var(--text); font-size: 13px; }
      @container (max-width: 1359px) {
        :host { column-gap: 8px; }
        .name { position: absolute; clip-path: inset(50%); }
      }
      @container (max-width: 1179px) {
        :host { display: flex; flex-wrap: wrap; gap: 6px 10px; }
        :host::after { content: ''; order: 1; width: 100%; margin-top: -6px; }
        .name { position: static; clip-path: none; }
        crease-preset-bar { flex: 1; }
        crease-transport, crease-midi-status, .output { order: 2; }
        crease-transport { margin-right: auto; }
      }
      @container (max-width: 700px) {
        :host {
          display: grid;
          grid-template:
            'logo output undo tools' 'preset preset preset preset' 'transport transport midi midi'
            / auto minmax(0, 1fr) auto auto;
          gap: 6px 4px;
        }
        :host::after { content: none; }
        .name { position: absolute; clip-path: inset(50%); }
        .output .picture { flex: 1; width: 0; }
        .output { gap: 3px; }
        crease-midi-status { justify-self: end; }
      }
    `,
  ];

  @state() private voices = 0;

  constructor() {
    super();
    everyFrame(this, ({ telemetry }) => {
      this.voices = telemetry.voices;
    });
  }

  protected override shown(): readonly Observable[] {
    return [this.studio.history];
  }

  override render(): TemplateResult {
    const { studio } = this;
    const { history } = studio;
    const ask = (type: string) => () =>
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    return html`
      <h1 class="logo row">${LOGO}<span class="name">Crease</span></h1>
      <crease-preset-bar .studio=${studio}></crease-preset-bar>
      <div class="undo row">
        ${tool('undo', `Undo ${history.undoLabel ?? ''}`, () => history.undo(), !history.undoLabel)}
        ${tool('redo', `Redo ${history.redoLabel ?? ''}`, () => history.redo(), !history.redoLabel)}
      </div>
      <crease-transport .studio=${studio}></crease-transport>
      <crease-midi-status .studio=${studio}></crease-midi-status>
      <div class="output row">
        <crease-control .studio=${studio} parameter="output.level" compact></crease-control>
        ${picture(studio, 'meter')}
        <span class="voices dim"><b>${this.voices}</b> ${this.voices === 1 ? 'voice' : 'voices'}</span>
      </div>
      <div class="tools row">
        ${tool('open', 'Open a file', ask('crease-pick-file'))} ${tool('help', 'Help', ask('crease-show-help'))}
      </div>`;
  }
}

function tool(name: IconName, label: string, run: () => void, disabled = false): TemplateResult {
  return html`<button class="quiet square" aria-label=${label} title=${label} ?disabled=${disabled} @click=${run}
    >${icon(name)}</button>`;
}
