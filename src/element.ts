import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Studio } from './app/studio';
import { addFont } from './ui/font';
import './ui/shell/instrument';

/** The whole instrument. It hears keys only while the focus is inside it, and frees everything when removed. */
@customElement('crease-synth')
export class CreaseSynthElement extends LitElement {
  static override styles = css`
    :host { display: block; }
    crease-instrument { all: initial; display: block; height: 100%; }
  `;

  private studio?: Studio;

  override connectedCallback(): void {
    super.connectedCallback();
    addFont();
    this.studio ??= new Studio({ surface: this, embedded: true });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.studio?.dispose();
    this.studio = undefined;
  }

  override render(): TemplateResult {
    const { studio } = this;
    return html`${studio ? keyed(studio, html`<crease-instrument .studio=${studio}></crease-instrument>`) : nothing}`;
  }
}
