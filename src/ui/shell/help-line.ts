import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Observable } from '../../common/observable';
import type { Hint } from '../hint';
import { assignmentOf } from '../modulation/assignment';
import { sourceName } from '../modulation/routes';
import { StudioElement } from '../studio-element';
import { theme } from '../theme';

/** One line: how to make a first sound, what to do with a source in hand, or what a control does. */
@customElement('crease-help-line')
export class HelpLine extends StudioElement {
  static override styles = [
    theme,
    css`
      :host { display: grid; align-items: center; height: 22px; overflow: hidden; }
      p { overflow: hidden; color: var(--dim); text-overflow: ellipsis; white-space: nowrap; }
      b { margin-right: 6px; color: var(--text); }
      .lit, .lit b { color: var(--hue-osc); }
      @container (max-width: 1179px) {
        :host { height: 32px; }
        p { max-height: 100%; font-size: 11px; white-space: normal; }
      }
    `,
  ];

  @property({ attribute: false }) hint?: Hint;

  protected override shown(): readonly Observable[] {
    const { settings, input, sound, sequencer } = this.studio;
    return [settings, input, sound, sequencer, assignmentOf(this.studio)];
  }

  override updated(): void {
    const { settings, input, sequencer } = this.studio;
    const hasPlayed = input.heldNotes.size > 0 || sequencer.playing;
    if (hasPlayed && !settings.values.seenIntro) settings.update({ seenIntro: true });
  }

  override render(): TemplateResult {
    const prompt = this.prompt();
    const { name, description } = this.studio.sound.preset;
    const { title, text } = prompt ?? this.hint ?? { title: name, text: description };
    return html`<p class=${prompt ? 'lit' : ''}><b>${title}</b> ${text}</p>`;
  }

  private prompt(): Hint | undefined {
    const { source } = assignmentOf(this.studio);
    if (source)
      return {
        title: sourceName(this.studio, source),
        text: 'Choose a knob for it to move. To cancel, press it again.',
      };
    if (this.studio.settings.values.seenIntro || this.hint) return undefined;
    const keys = matchMedia('(pointer: coarse)').matches
      ? 'Touch the keys above'
      : 'Press A to L on your computer, click the keys above';
    return { title: 'Make a sound:', text: `${keys}, or plug in a MIDI keyboard.` };
  }
}
