import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { MUTATION_GROUPS, type MutationGroup } from '../../patch/mutate';
import { number } from '../../patch/table/define';
import '../controls/knob';
import { icon } from '../icons';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

const GROUPS = Object.keys(MUTATION_GROUPS) as MutationGroup[];
const AMOUNT = number('Amount', '%', [0.05, 1], 0.35, 'From a close relative to a distant one.');

@customElement('crease-mutate-panel')
export class MutatePanel extends StudioElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    theme,
    css`
      section { display: grid; gap: 10px; width: 264px; padding: 8px; --accent: var(--hue-mod); }
      .row { gap: 12px; }
      .actions { display: grid; flex: 1; grid-template-columns: 1fr 1fr; gap: 4px; }
      .primary { grid-column: span 2; min-height: 32px; font-weight: 600; }
      .locks { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; }
      .locks button { justify-content: space-between; }
      .locks [aria-pressed='false'] .icon { color: var(--edge); }
      .locks button[aria-pressed='true'] { --accent: var(--dim); }
    `,
  ];

  protected override shown(): readonly Observable[] {
    return [this.studio.library.mutator, this.studio.history];
  }

  override render(): TemplateResult {
    const { history, library } = this.studio;
    const { mutator, audition } = library;
    return html`<section aria-label="Mutate">
      <h2 class="title">Mutate</h2>
      <div class="row">
        <div class="actions">
          <button class="primary" aria-busy=${mutator.busy} ?disabled=${mutator.locked.size === GROUPS.length}
            @click=${() => mutator.mutate()}>
            ${icon('dice')}${mutator.busy ? 'Levelling…' : 'Make a variation'}
          </button>
          <button @click=${() => audition.play()}>${icon('play')}Listen</button>
          <button ?disabled=${history.undoLabel !== 'Mutate'} @click=${() => history.undo()}>
            ${icon('undo')}Back
          </button>
        </div>
        <crease-knob name="Mutate amount" .spec=${AMOUNT} .value=${mutator.amount}
          @turn=${(event: CustomEvent<number>) => mutator.setAmount(event.detail)}></crease-knob>
      </div>
      <p class="dim">It keeps the tuning, the loudness and any part that you lock.</p>
      <div class="locks">
        ${GROUPS.map(
          (group) => html`<button aria-label="Lock ${group}" aria-pressed=${mutator.locked.has(group)}
            @click=${() => mutator.toggleLock(group)}>${group}${icon('lock')}</button>`,
        )}
      </div>
    </section>`;
  }
}
