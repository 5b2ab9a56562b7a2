import { html, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';

/** A modal dialog that is in the page only while it is open. */
export abstract class SequencerDialog extends StudioElement {
  protected abstract readonly heading: string;
  @state() private isOpen = false;
  @query('dialog') private dialog?: HTMLDialogElement;

  async open(): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    this.dialog?.showModal();
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.isOpen) return nothing;
    return html`<dialog aria-labelledby="heading" @close=${() => this.closed()}>
      <header role="none">
        <h2 id="heading">${this.heading}</h2>
        <button class="quiet square" aria-label="Close" @click=${() => this.close()}>${icon('close')}</button>
      </header>
      ${this.renderBody()}
    </dialog>`;
  }

  protected abstract renderBody(): TemplateResult;

  protected close(): void {
    this.dialog?.close();
  }

  protected closed(): void {
    this.isOpen = false;
  }

  protected async attempt(what: string, work: () => Promise<unknown>): Promise<void> {
    await work().catch((error) => this.studio.notices.fail(what, error));
  }
}
