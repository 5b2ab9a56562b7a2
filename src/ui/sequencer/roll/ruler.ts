import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { SequencerPart } from '../../../app/sequencer';
import { DIVISION_BEATS } from '../../../patch/divisions';
import { locksOn } from '../../../sequencer/locks';
import type { Pattern } from '../../../sequencer/song';
import { countOf } from '../fields';

/** Beyond this many steps there is room to number only the beats. */
const MOST_NUMBERED = 32;
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** How many steps are drawn as one group: a beat, or a bar where the steps are as long as beats. */
export function groupSteps({ rate }: Pattern): number {
  if (rate === '1/4' || rate === '1/4t') return rate === '1/4' ? 4 : 3;
  return Math.round(1 / DIVISION_BEATS[rate]);
}

/** The row of step numbers. A click holds a step and another lets go, so one mouse is enough for locks. */
export function ruler({ editor, hold }: SequencerPart): TemplateResult {
  const { pattern, cursor } = editor;
  const button = (step: number): TemplateResult => {
    const locks = Object.keys(locksOn(pattern, step)).length;
    const beat = step % groupSteps(pattern) === 0;
    const isHeld = hold.step === step;
    const press = (): void => {
      editor.moveCursor({ ...cursor, step });
      hold.toggle(step);
    };
    return html`<button class=${classMap({ beat, locked: locks > 0 })} tabindex=${step === cursor.step ? 0 : -1}
      aria-label="Hold step ${step + 1}${locks > 0 ? `, ${countOf(locks, 'lock')}` : ''}" aria-pressed=${isHeld}
      @click=${press}>${beat || isHeld || pattern.steps <= MOST_NUMBERED ? step + 1 : nothing}</button>`;
  };
  const moveAlong = (event: KeyboardEvent): void => {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    editor.moveCursor({ ...cursor, step: cursor.step + ARROWS[event.key] });
    (event.currentTarget as Element).querySelectorAll('button')[editor.cursor.step].focus();
  };
  return html`<div class="ruler top" role="toolbar" aria-label="Steps" @keydown=${moveAlong}>
    ${Array.from({ length: pattern.steps }, (_, step) => button(step))}
  </div>`;
}
