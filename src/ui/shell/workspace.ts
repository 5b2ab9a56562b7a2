import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { cache } from 'lit/directives/cache.js';
import { sourceBar } from '../modulation/source-bar';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { VIEWS, type ViewId } from './views';
import { workspaceStyles } from './workspace-styles';

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The middle of the panel: the voice, and under it the other views, one at a time. */
@customElement('crease-workspace')
export class Workspace extends StudioElement {
  static override styles = [theme, workspaceStyles];

  /** Where there is no room for two views, the voice becomes one more tab. */
  @property({ type: Boolean, reflect: true, attribute: 'one-view' }) oneView = false;
  @state() private chosen: ViewId = 'voice';
  private wanted?: ViewId;

  async show(id: ViewId): Promise<void> {
    this.wanted = id;
    try {
      // An element that entered the page before its class would be connected without its studio.
      await VIEWS[id].load?.();
      if (this.wanted !== id || this.chosen === id) return;
      this.chosen = id;
      this.shadowRoot?.getElementById('view')?.scrollTo(0, 0);
    } catch {
      const text = `The ${id} view did not load. Check your connection, and reload the page.`;
      this.studio.notices.show({ kind: 'error', text });
    }
  }

  override render(): TemplateResult {
    const { studio, oneView } = this;
    const tabs = (Object.keys(VIEWS) as ViewId[]).filter((id) => oneView || id !== 'voice');
    const shown = tabs.includes(this.chosen) ? this.chosen : tabs[0];
    return html`
      ${oneView ? nothing : VIEWS.voice.render(studio)}
      <div class="bar">
        <div role="tablist" aria-label="Views" @keydown=${(event: KeyboardEvent) => this.step(event, tabs, shown)}>
          ${tabs.map((id) => this.renderTab(id, id === shown))}
        </div>
        ${sourceBar(studio)}
      </div>
      <div id="view" role="tabpanel" aria-labelledby=${shown} style="--accent: var(--hue-${VIEWS[shown].hue})">
        ${cache(VIEWS[shown].render(studio))}
      </div>`;
  }

  private renderTab(id: ViewId, isShown: boolean): TemplateResult {
    const { label, hue } = VIEWS[id];
    return html`<button id=${id} role="tab" aria-selected=${isShown} aria-controls="view"
      tabindex=${isShown ? 0 : -1} style="--accent: var(--hue-${hue})" @click=${() => this.show(id)}>
      ${label}
    </button>`;
  }

  private step(event: KeyboardEvent, tabs: readonly ViewId[], shown: ViewId): void {
    if (!Object.hasOwn(TAB_STEPS, event.key)) return;
    event.preventDefault();
    const next = tabs[(tabs.indexOf(shown) + TAB_STEPS[event.key] + tabs.length) % tabs.length];
    this.shadowRoot?.getElementById(next)?.focus();
    void this.show(next);
  }
}
