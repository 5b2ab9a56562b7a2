import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { Hint } from '../hint';
import '../keyboard/keyboard';
import { onResize } from '../listen';
import '../modulation/macros';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { tokens } from '../tokens';
import './file-drop';
import type { FileDrop } from './file-drop';
import './header';
import './help';
import type { Help } from './help';
import './help-line';
import './notice-list';
import { useShortcuts } from './shortcuts';
import type { ViewId } from './views';
import './workspace';
import type { Workspace } from './workspace';

/** The least room in which the voice and a second view both fit. */
const TWO_VIEWS_PX = { width: 1180, height: 760 };

/** The whole panel of one studio. */
@customElement('crease-instrument')
export class Instrument extends StudioElement {
  static override styles = [
    theme,
    tokens,
    css`
      :host { display: block; height: 100%; min-height: 600px; container-type: size; }
      .instrument {
        position: relative;
        display: grid;
        grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
        gap: 6px;
        height: 100%;
        padding: 8px 8px 2px;
        outline: 0;
        background: var(--ink);
      }
      .main { display: grid; grid-template: minmax(0, 1fr) auto auto / 330px minmax(0, 1fr); gap: 2px; }
      .views { position: relative; display: grid; grid-column: 1 / -1; min-height: 0; margin-bottom: 4px; }
      crease-keyboard { height: 86px; }
      crease-help-line { grid-column: 1 / -1; }
      @container (max-height: 840px) {
        .instrument { --knob-size: 38px; --facet-gap: 5px; }
        crease-keyboard { height: 80px; }
      }
      @container (max-width: 1179px) {
        .main { grid-template: minmax(0, 1fr) auto auto auto / minmax(0, 1fr); }
        .views { margin-bottom: 0; }
        crease-keyboard { height: clamp(96px, 11cqh, 140px); }
      }
    `,
  ];

  @state() private hint?: Hint;
  @state() private oneView = false;
  @query('crease-workspace') private workspace!: Workspace;
  @query('crease-file-drop') private fileDrop!: FileDrop;
  @query('crease-help') private help!: Help;

  constructor() {
    super();
    useShortcuts(this);
    onResize(this, ({ width, height }) => {
      this.oneView = width < TWO_VIEWS_PX.width || height < TWO_VIEWS_PX.height;
    });
  }

  pickFile(): void {
    this.fileDrop.pick();
  }

  showHelp(): void {
    this.help.show();
  }

  override render(): TemplateResult {
    const { studio } = this;
    // A host page has landmarks of its own.
    const landmark = (role: string) => (studio.options.embedded ? nothing : role);
    const keepHint = (event: CustomEvent<Hint | null>): void => {
      this.hint = event.detail ?? undefined;
    };
    // It can take the focus, so that a click anywhere in an embedded instrument gives it the keys.
    return html`<div class="instrument" tabindex="-1" @crease-hint=${keepHint} @crease-pick-file=${this.pickFile}
      @crease-show-help=${this.showHelp} @crease-show=${(event: CustomEvent<ViewId>) => this.workspace.show(event.detail)}>
      <crease-header role=${landmark('banner')} .studio=${studio}></crease-header>
      <div class="main" role=${landmark('main')}>
        <div class="views">
          <crease-workspace .studio=${studio} .oneView=${this.oneView}></crease-workspace>
          <crease-notices .studio=${studio}></crease-notices>
        </div>
        <crease-macros role="group" aria-label="Macros" .studio=${studio}></crease-macros>
        <crease-keyboard .studio=${studio}></crease-keyboard>
        <crease-help-line .studio=${studio} .hint=${this.hint}></crease-help-line>
      </div>
      <crease-help></crease-help>
      <crease-file-drop .studio=${studio}></crease-file-drop>
    </div>`;
  }
}
