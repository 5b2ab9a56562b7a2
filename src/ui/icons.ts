import { html, type TemplateResult } from 'lit';

/** Outlines on a 16 by 16 grid. */
const PATHS = {
  play: 'M4.5 2.5v11l9-5.5z',
  stop: 'M3.5 3.5h9v9h-9z',
  record: 'M8 3.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9z',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  left: 'M10 3L5 8l5 5',
  right: 'M6 3l5 5-5 5',
  up: 'M3 10l5-5 5 5',
  down: 'M3 6l5 5 5-5',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  power: 'M8 2v6M4.8 4.2a5 5 0 1 0 6.4 0',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.5 10.5L14 14',
  star: 'M8 2l1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5z',
  save: 'M2.5 2.5h8l3 3v8h-11zM5 13.5V9h6v4.5M5 2.5v3h4',
  open: 'M2 13V3h4l1.5 2H14v8z',
  download: 'M8 2v8M4.5 7L8 10.5 11.5 7M3 13.5h10',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 0 1 3.5 8l1-1',
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  edit: 'M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8z',
  dice: 'M2.5 2.5h11v11h-11zM5.5 5.5h.1M8 8h.1M10.5 10.5h.1',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  settings: 'M2 4.5h12M2 11.5h12M5.5 2.5v4M10.5 9.5v4',
  help: 'M5.3 5.5A2.7 2.7 0 1 1 9.3 8C8.4 8.5 8 9 8 10.2M8 13v.2',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  metronome: 'M6.5 2.5h3l3 11h-9zM8 10.5l5-6.5',
  move: 'M8 2v12M2 8h12M6.5 3.5L8 2l1.5 1.5M6.5 12.5L8 14l1.5-1.5M3.5 6.5L2 8l1.5 1.5M12.5 6.5L14 8l-1.5 1.5',
  sine: 'M1.5 8C3.5 1 6 1 8 8s4.5 7 6.5 0',
  triangle: 'M1.5 8l3.2-5 6.6 10 3.2-5',
  saw: 'M1.5 12.5L8 3.5v9l6.5-9v9',
  pulse: 'M1.5 12.5h2v-9H9v9h5.5v-9',
} as const;

export type IconName = keyof typeof PATHS;

/** A picture for a button, in the text's colour. Screen readers skip it, so name the button. */
export function icon(name: IconName, look: 'outline' | 'solid' = 'outline'): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"
    fill=${look === 'solid' ? 'currentColor' : 'none'} stroke="currentColor"
    stroke-width=${name === 'more' ? 2.2 : 1.5} stroke-linecap="round" stroke-linejoin="round"
  ><path d=${PATHS[name]} /></svg>`;
}
