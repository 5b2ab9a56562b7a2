import { css, html, type TemplateResult } from 'lit';
import { clamp } from '../../common/math';
import { pitchName } from '../../sequencer/scales';
import { pitchOf } from '../../voice/midi';

const NOTES_SHOWN = Array.from({ length: 12 }, (_, at) => 60 + at);
/** The bars reach their ends at a quarter tone, or at the largest offset if that is more. */
const MIN_REACH_CENTS = 50;

/** An octave of keys, each with its pitch and a bar for its distance from equal temperament. */
export function tuningTable(frequencies: readonly number[], held: ReadonlySet<number>): TemplateResult {
  const offsets = NOTES_SHOWN.map((note) => 100 * (pitchOf(frequencies[note]) - note));
  const reach = Math.max(MIN_REACH_CENTS, ...offsets.filter(Number.isFinite).map(Math.abs));
  return html`<ul class="keys" aria-label="Pitches of the keys">
    ${NOTES_SHOWN.map((note, at) => {
      const silent = frequencies[note] === 0;
      const height = silent ? 0 : clamp(offsets[at] / reach, -1, 1);
      return html`<li class="well ${held.has(note) ? 'held' : ''}">
        <b>${pitchName(note)}</b>
        <span class="offset" style="--height: ${height.toFixed(3)}"></span>
        <span>${silent ? 'silent' : formatCents(offsets[at])}</span>
        <span class="dim">${silent ? '–' : frequencies[note].toPrecision(4)}</span>
      </li>`;
    })}
  </ul>`;
}

function formatCents(cents: number): string {
  const size = Math.abs(cents).toFixed(Math.abs(cents) < 100 ? 1 : 0);
  if (Number(size) === 0) return '0';
  return `${cents < 0 ? '−' : '+'}${size}`;
}

export const tuningTableStyles = css`
  .keys { display: grid; grid-template-columns: repeat(12, minmax(0, 1fr)); gap: 2px; font-size: 11px; }
  .keys li { display: grid; gap: 2px; justify-items: center; padding: 6px 0; overflow: hidden; }
  .keys li.held { background: var(--raised); }
  .keys b { font-size: 12px; font-weight: 600; }
  .offset {
    position: relative;
    width: 60%;
    height: 64px;
    background: linear-gradient(var(--edge), var(--edge)) center / 100% 1px no-repeat;
  }
  .offset::after {
    content: '';
    position: absolute;
    inset: 0 20% 50%;
    background: var(--accent);
    transform: scaleY(var(--height));
    transform-origin: bottom;
  }
  @container (max-width: 520px) {
    .keys { grid-template-columns: repeat(6, minmax(0, 1fr)); }
    .offset { height: 40px; }
  }
`;
