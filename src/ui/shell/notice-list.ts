import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Notice, NoticeAction } from '../../common/notices';
import type { Observable } from '../../common/observable';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

/** How long plain news stays. Warnings, errors and anything with details stay until dismissed. */
const NEWS_MS = { plain: 5000, withActions: 15_000 };

/** The messages for the player, stacked in a corner. */
@customElement('crease-notices')
export class NoticeList extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { position: absolute; z-index: 15; right: 8px; bottom: 8px; max-width: calc(100% - 16px); }
      /* Here it covers pictures, not controls. */
      @container (min-width: 701px) {
        :host { top: 88px; bottom: auto; }
      }
      :host([in-dialog]) { position: fixed; top: auto; bottom: 8px; }
      [role='log'] { display: grid; gap: 6px; justify-items: end; max-height: 60dvh; overflow-y: auto; }
      .notice {
        --accent: var(--hue-amp);
        display: flex;
        align-items: start;
        gap: 10px;
        max-width: 440px;
        padding: 6px 6px 6px 14px;
        border: 1px solid var(--edge);
        background: linear-gradient(135deg, var(--accent) 9px, var(--raised) 9px);
        color: var(--text);
        font-size: 13px;
        overflow-wrap: anywhere;
      }
      .warning { --accent: var(--warning); }
      .error { --accent: var(--danger); border-color: var(--danger); }
      .message { display: grid; gap: 8px; padding: 5px 0; }
      .row { flex-wrap: wrap; }
      ul { max-height: 140px; margin: 0; padding-left: 18px; overflow-y: auto; color: var(--dim); }
    `,
  ];

  private readonly timed = new WeakSet<Notice>();
  private home?: ParentNode | null;

  protected override shown(): readonly Observable[] {
    return [this.studio.notices];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The dialog that it was visiting may have been taken out of the page.
    queueMicrotask(() => this.isConnected || this.moveTo(undefined));
  }

  override updated(): void {
    const fresh = this.studio.notices.all.filter((notice) => !this.timed.has(notice));
    this.home ??= this.parentNode;
    if (fresh.length > 0) this.moveTo(modalIn(this.home?.getRootNode() as ParentNode));
    for (const notice of fresh) {
      this.timed.add(notice);
      if (notice.kind === 'info' && !notice.details?.length) this.dismissLater(notice);
    }
  }

  override render(): TemplateResult {
    return html`<div role="log" aria-label="Messages">
      ${repeat(
        this.studio.notices.all,
        (notice) => notice,
        (notice) => this.renderNotice(notice),
      )}
    </div>`;
  }

  private renderNotice(notice: Notice): TemplateResult {
    const { kind, text, details = [], actions = [] } = notice;
    const dismiss = (): void => this.studio.notices.dismiss(notice);
    const button = ({ label, run }: NoticeAction): TemplateResult => {
      const choose = (): void => {
        dismiss();
        run();
      };
      return html`<button class="primary" @click=${choose}>${label}</button>`;
    };
    return html`<div class="notice ${kind}">
      <div class="message">
        <p role=${kind === 'error' ? 'alert' : nothing}>${text}</p>
        ${details.length > 0 ? html`<ul tabindex="0">${details.map((line) => html`<li>${line}</li>`)}</ul>` : nothing}
        ${actions.length > 0 ? html`<div class="row">${actions.map(button)}</div>` : nothing}
      </div>
      <button class="quiet square" aria-label="Dismiss" @click=${dismiss}>${icon('close')}</button>
    </div>`;
  }

  private dismissLater(notice: Notice): void {
    const dismissUnlessInUse = (): void => {
      if (this.matches(':hover, :focus-within')) this.dismissLater(notice);
      else this.studio.notices.dismiss(notice);
    };
    setTimeout(dismissUnlessInUse, notice.actions?.length ? NEWS_MS.withActions : NEWS_MS.plain);
  }

  /** A modal dialog makes the rest of the page inert, so the messages go inside it until it closes. */
  private moveTo(dialog: Element | undefined): void {
    const parent = dialog ?? this.home;
    if (parent === this.parentNode) return;
    this.toggleAttribute('in-dialog', dialog !== undefined);
    parent?.append(this);
    dialog?.addEventListener('close', () => this.moveTo(undefined), { once: true });
  }
}

/** The innermost open modal dialog, looking through shadow roots. */
function modalIn(root: ParentNode): Element | undefined {
  return [...root.querySelectorAll('*')]
    .map((element) =>
      element.matches('dialog:modal') ? element : element.shadowRoot && modalIn(element.shadowRoot),
    )
    .findLast((found): found is Element => Boolean(found));
}
