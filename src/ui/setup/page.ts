import { type CSSResultGroup, css, html, nothing, type TemplateResult } from 'lit';
import type { Settings } from '../../app/settings/format';
import type { Notice } from '../../common/notices';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const pageStyles = css`
  :host { display: grid; gap: 2px; align-content: start; }
  section { display: grid; gap: 10px; align-content: start; min-width: 0; padding: 14px; background: var(--sheet); }
  section > *, .fields > * { min-width: 0; }
  p { color: var(--dim); font-size: 12px; line-height: 1.45; overflow-wrap: anywhere; }
  ul { margin: 0; padding: 0; list-style: none; }
  .row { flex-wrap: wrap; }
  .fields { display: grid; grid-auto-columns: 1fr; grid-auto-flow: column; gap: 10px; align-items: end; }
  .field { font-size: 12px; }
  .field select { width: 100%; }
  .check { display: flex; align-items: center; gap: 8px; min-height: var(--control-height); cursor: pointer; }
  .check input { flex: none; width: 16px; height: 16px; margin: 0; }
  .message { display: grid; gap: 8px; justify-items: start; padding: 8px 10px; border-left: 2px solid var(--accent); }
  .message p, .message li { color: var(--text); }
  .message.warning { border-color: var(--warning); }
  .message.error { border-color: var(--danger); }
`;

/** One page of the setup dialog. */
export class SetupPage extends StudioElement {
  static override styles: CSSResultGroup = [theme, pageStyles];

  protected get settings(): Readonly<Settings> {
    return this.studio.settings.values;
  }

  protected setter<Name extends keyof Settings>(name: Name): (value: Settings[Name]) => void {
    return (value) => this.studio.settings.update({ [name]: value });
  }

  /** The page's own notices lie behind the dialog, so those that belong here are shown here too. */
  protected renderNotice(topic: string): TemplateResult | typeof nothing {
    const notice = this.studio.notices.all.find((shown) => shown.topic === topic);
    if (!notice) return nothing;
    return html`<div class="message well ${notice.kind}" role=${notice.kind === 'error' ? 'alert' : 'status'}>
      <p>${notice.text}</p>
      ${notice.details?.map((line) => html`<p>${line}</p>`)} ${this.renderActions(notice)}
    </div>`;
  }

  private renderActions(notice: Notice): TemplateResult[] | undefined {
    return notice.actions?.map(({ label, run }) => {
      const act = () => {
        this.studio.notices.dismiss(notice);
        run();
      };
      return html`<button @click=${act}>${label}</button>`;
    });
  }
}
