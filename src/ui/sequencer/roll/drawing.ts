// The parts of the piano roll that only show things. Places are CSS variables, in steps and rows.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { inScale, pitchName, SCALES } from '../../../sequencer/scales';
import { MAX_VELOCITY, type Note, type Pattern, playedNotes, type Song } from '../../../sequencer/song';
import type { Lane } from './drags';

function isWhiteKey(pitch: number): boolean {
  return SCALES.major.degrees.includes(pitch % 12);
}

export function keyColumn(rows: readonly number[], namesAll: boolean): TemplateResult[] {
  return rows.map(
    (pitch) => html`<div class=${isWhiteKey(pitch) ? 'white' : 'black'}
      >${namesAll || pitch % 12 === 0 ? html`<span>${pitchName(pitch)}</span>` : nothing}</div>`,
  );
}

export function rowStripes(rows: readonly number[], { root, scale }: Song): TemplateResult[] {
  const hasScale = scale !== 'chromatic';
  return rows.map((pitch) => {
    const lit = hasScale ? inScale(pitch, root, scale) : isWhiteKey(pitch);
    const first = pitch % 12 === (hasScale ? root : 0);
    return html`<div class=${classMap({ stripe: true, lit, first, root: first && hasScale })}></div>`;
  });
}

export function noteBlock(note: Note, pattern: Pattern, row: number, selected: boolean): TemplateResult {
  const { step, length, pitch, velocity, chance, ratchet } = note;
  const place = `--at: ${step}; --span: ${Math.min(length, pattern.steps - step)}; --row: ${row}`;
  return html`<div class=${classMap({ note: true, selected, maybe: chance < 1 })}
    style="${place}; --level: ${velocity / MAX_VELOCITY}; --strikes: ${ratchet}"
    ><span>${ratchet === 1 && chance === 1 ? pitchName(pitch) : nothing}</span><i class="end"></i></div>`;
}

/** A line from each sliding note to the one that it glides into. */
export function slideLines(pattern: Pattern, rows: readonly number[]): TemplateResult {
  const notes = playedNotes(pattern);
  const middle = ({ pitch }: Note): number => rows.indexOf(pitch) + 0.5;
  const lines = notes
    .filter(({ slide }) => slide)
    .map((note) => {
      const next = notes.find(({ step }) => step > note.step) ?? { ...notes[0], step: pattern.steps };
      const start = Math.min(note.step + note.length, next.step) - Math.min(note.length, 1) / 4;
      return svg`<line x1=${start} y1=${middle(note)} x2=${next.step + 0.1} y2=${middle(next)} />`;
    });
  return html`<svg viewBox="0 0 ${pattern.steps} ${rows.length}" preserveAspectRatio="none">${lines}</svg>`;
}

export function laneBar(note: Note, lane: Lane, selected: boolean): TemplateResult {
  const level = lane === 'chance' ? note.chance : note.velocity / MAX_VELOCITY;
  return html`<div class=${classMap({ bar: true, selected })} style="--at: ${note.step}; --level: ${level}"></div>`;
}

/** What a screen reader says of the cell under the cursor. */
export function describeCell(step: number, pitch: number, note: Note | undefined): string {
  const place = `Step ${step + 1}, ${pitchName(pitch)}`;
  if (!note) return `${place}, empty`;
  const facts = [
    `note of length ${note.length}`,
    `velocity ${note.velocity}`,
    note.chance < 1 && `chance ${Math.round(note.chance * 100)}%`,
    note.ratchet > 1 && `ratchet ${note.ratchet}`,
    note.slide && 'slides',
  ];
  return [place, ...facts.filter(Boolean)].join(', ');
}
