import { css, html, LitElement, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Studio } from './app/studio';
import { addFont } from './ui/font';
import './ui/shell/instrument';

/** The whole instrument. It hears keys only while the focus is inside it, and frees everything when removed. */
@customElement('crease-synth')
export class CreaseSynthElement extends LitElement {
  static override styles = css`
    :host { display: block; height: clamp(600px, 100dvh, 900px); }
    :host([hidden]) { display: none; }
    div { all: initial; display: block; height: 100%; overflow: auto; isolation: isolate; }
  `;

  @state() private studio?: Studio;

  override connectedCallback(): void {
    super.connectedCallback();
    addFont();
    this.studio ??= new Studio({ surface: this, embedded: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Moving an element removes it and adds it again at once, and that must not stop its sound.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.studio?.dispose();
      this.studio = undefined;
    });
  }

  protected override render(): unknown {
    const { studio } = this;
    if (!studio) return nothing;
    return keyed(studio, html`<div><crease-instrument .studio=${studio}></crease-instrument></div>`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'crease-synth': CreaseSynthElement;
  }
}
