import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { SequencerPart } from '../../../app/sequencer';
import { playedNotes } from '../../../sequencer/song';
import { showHint } from '../../hint';
import type { Point } from './drags';
import { noteBlock, rowStripes, slideLines } from './drawing';
import { commandFor } from './keys';
import type { GridPointer } from './pointer';
import type { Viewport } from './viewport';

const MOUSE_HELP =
  'Click to add a note, and drag it or its end. Double-click deletes, and Shift-drag selects.';
const KEY_HELP =
  'Arrows move, and Enter adds or deletes a note. Shift and arrows set length and velocity, ' +
  'Alt and arrows move notes, and Shift+Enter holds the step.';

/** The notes. To the keyboard and a screen reader it is one control, with a cursor. */
export function grid(sequencer: SequencerPart, view: Viewport, pointer: GridPointer): TemplateResult {
  const { working, editor, hold, recorder } = sequencer;
  const { pattern, cursor } = editor;
  const { song } = working;
  const selected = new Set(editor.selection);
  const column = hold.step ?? (recorder.mode === 'step' ? cursor.step : undefined);
  const explain = (text?: string) => (event: Event) =>
    showHint(event.target as Element, text ? { title: 'Piano roll', text } : undefined);
  const press = (event: KeyboardEvent): void => {
    const command = commandFor(event, sequencer, view.rows);
    if (!command) return;
    event.preventDefault();
    explain(KEY_HELP)(event);
    command();
  };
  return html`<div class="grid" role="application" tabindex="0" aria-label="Piano roll, pattern ${editor.index + 1}"
    aria-describedby="help" @keydown=${press} @contextmenu=${(event: Event) => event.preventDefault()}
    @pointerdown=${pointer} @pointermove=${pointer} @pointerup=${pointer} @lostpointercapture=${pointer}
    @pointerenter=${explain(MOUSE_HELP)} @pointerleave=${explain()}>
    <p id="help" hidden>${KEY_HELP}</p>
    <div aria-hidden="true">
      ${guard([String(view.rows), song.root, song.scale], () => rowStripes(view.rows, song))}
      <div class="lines"></div>
      ${column === undefined ? nothing : html`<div class="column" style="--at: ${column}"></div>`}
      <div class="cursor" style="--at: ${cursor.step}; --row: ${view.rowOf(cursor.pitch)}"></div>
      ${playedNotes(pattern).map((note) => noteBlock(note, pattern, view.rowOf(note.pitch), selected.has(note)))}
      ${slideLines(pattern, view.rows)} ${pointer.box ? selectionBox(pointer.box, view) : nothing}
      <div class="playhead" hidden></div>
    </div>
  </div>`;
}

function selectionBox([from, to]: [Point, Point], view: Viewport): TemplateResult {
  const [top, bottom] = [view.rowOf(from.pitch), view.rowOf(to.pitch) + 1];
  const across = `--at: ${from.position}; --span: ${to.position - from.position}`;
  return html`<div class="box" style="${across}; --row: ${top}; --rows: ${bottom - top}"></div>`;
}
