import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import { MAX_CHAIN } from '../../sequencer/song';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';
import { iconButton, panelStyles, toggle } from './fields';

/** The order in which patterns play to make a song. */
@customElement('crease-chain-strip')
export class ChainStrip extends StudioElement {
  static override styles = [
    theme,
    panelStyles,
    css`
      :host { display: flex; flex-direction: column; gap: 4px; }
      .row > :first-child { margin-right: auto; }
      .links { display: flex; flex: 1 1 0; flex-wrap: wrap; align-content: start; gap: 2px; min-height: calc(var(--control-height) + 4px); padding: 3px; overflow-y: auto; }
      .links button { min-width: 24px; min-height: calc(var(--control-height) - 2px); padding: 0; font-size: 11px; }
      .links [aria-current='true'] { box-shadow: inset 0 0 0 1px var(--accent); }
      p { padding: 4px; font-size: 11px; }
      @container (max-width: 1179px) { .links { flex-basis: auto; max-height: 102px; } .links button { min-width: 30px; } }
    `,
  ];

  @state() private chosen?: number;

  protected override shown(): readonly Observable[] {
    return [this.studio.sequencer.editor];
  }

  override render(): TemplateResult {
    const { working, editor } = this.studio.sequencer;
    const { chain, chained } = working.song;
    const link = Math.min(this.chosen ?? chain.length, chain.length - 1);
    const add = (): void => this.change('Add to chain', chain.toSpliced(link + 1, 0, editor.index), link + 1);
    const remove = (): void => this.change('Remove from chain', chain.toSpliced(link, 1), link);
    const swapWith = (other: number) => (): void =>
      this.change('Reorder chain', chain.with(link, chain[other]).with(other, chain[link]), other);
    const help = 'Plays the chain of patterns as a song, instead of looping one pattern.';
    return html`
      <div class="row">
        ${toggle('Play chain', help, chained, () => working.set('Play chain', { chained: !chained }))}
        ${iconButton('plus', `Add pattern ${editor.index + 1} to the chain`, add, chain.length < MAX_CHAIN)}
        ${iconButton('left', 'Move earlier in the chain', swapWith(link - 1), link > 0)}
        ${iconButton('right', 'Move later in the chain', swapWith(link + 1), link < chain.length - 1)}
        ${iconButton('trash', 'Remove from the chain', remove, chain.length > 0)}
      </div>
      <div class="links well" role="group" aria-label="Chain">
        ${chain.length === 0 ? html`<p class="dim">Add patterns with + to make a song.</p>` : chain.map((pattern, place) => this.renderLink(pattern, place, place === link))}
      </div>`;
  }

  private renderLink(pattern: number, place: number, isChosen: boolean): TemplateResult {
    const { editor } = this.studio.sequencer;
    const choose = (): void => {
      this.chosen = place;
      editor.show(pattern);
    };
    return html`<button class=${editor.heard?.link === place ? 'primary' : ''} aria-current=${isChosen}
      aria-label="Place ${place + 1}: pattern ${pattern + 1}" @click=${choose}>${pattern + 1}</button>`;
  }

  private change(label: string, chain: number[], chosen: number): void {
    this.studio.sequencer.working.set(label, { chain });
    this.chosen = chosen;
  }
}
