import { css } from 'lit';

/** The room that the ruler, the lane and the keys take from the edges of the grid. */
export const EDGE_PX = { top: 24, bottom: 34, left: 38 };

const frame = css`
  :host { position: relative; display: block; min-height: 0; background: var(--well); }
  .scroller { position: absolute; inset: 0; overflow: auto; overscroll-behavior-x: contain; }
  .scroller:has(.grid:focus-visible) { outline: 2px solid var(--text); outline-offset: 0; }
  .roll {
    --step: calc(100% / var(--steps));
    display: grid;
    grid-template: ${EDGE_PX.top}px auto ${EDGE_PX.bottom}px / ${EDGE_PX.left}px minmax(0, 1fr);
    min-width: calc(${EDGE_PX.left}px + var(--steps) * var(--least-step, 13px));
    font-size: 11px;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  @media (pointer: coarse) { .roll { --least-step: 20px; } }
  .corner, .ruler, .lane, .keys { position: sticky; z-index: 2; background: var(--sheet); }
  .roll .corner { z-index: 3; left: 0; min-width: 0; min-height: 0; padding: 0; border-radius: 0; }
  .roll .corner:not([aria-pressed='true'], :hover) { background: var(--sheet); color: var(--dim); }
  .roll button.corner[aria-pressed]:disabled { opacity: 1; background: var(--sheet); color: var(--line); }
  .top { top: 0; }
  .bottom { bottom: 0; }
  .keys { z-index: 1; left: 0; cursor: pointer; }
  .keys div { position: relative; height: var(--row-height); box-shadow: inset 0 -1px var(--sheet); }
  .white { background: var(--line); }
  .black { background: var(--well); }
  .keys span { position: absolute; z-index: 1; right: 4px; bottom: 0; color: var(--text); line-height: var(--row-height); }
  button, .grid { outline-offset: -2px; }
`;

const ruler = css`
  .ruler { display: grid; grid-template-columns: repeat(var(--steps), minmax(0, 1fr)); }
  .ruler button { position: relative; min-width: 0; min-height: 0; padding: 0 0 3px; border-radius: 0; }
  .ruler button:not([aria-pressed='true'], :hover) { background: none; color: var(--dim); }
  .ruler button.beat:not([aria-pressed='true'], :hover) { color: var(--text); box-shadow: inset 1px 0 var(--line); }
  .ruler .locked::after {
    content: '';
    position: absolute;
    inset: auto 2px 1px;
    height: 3px;
    background: var(--hue-folder);
  }
  .lane { box-shadow: inset 0 1px var(--line); cursor: crosshair; touch-action: none; }
  .bar {
    position: absolute;
    bottom: 0;
    left: calc(var(--at) * var(--step) + 1px);
    width: min(var(--step) - 3px, 14px);
    height: calc(2px + var(--level) * (100% - 6px));
    border-top: 2px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 22%, var(--sheet));
  }
  .bar.selected { z-index: 1; border-color: var(--text); background: color-mix(in srgb, var(--text) 35%, var(--sheet)); }
`;

const grid = css`
  .grid { position: relative; z-index: 0; overflow: clip; outline: none; cursor: cell; touch-action: pan-x pan-y; }
  .stripe { height: var(--row-height); box-shadow: inset 0 -1px var(--well); }
  .stripe.lit { background: var(--sheet); }
  .stripe.first { box-shadow: inset 0 -1px var(--line); }
  .stripe.root { background: color-mix(in srgb, var(--accent) 9%, var(--sheet)); }
  .lines, svg { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none; }
  .lines {
    background:
      linear-gradient(90deg, var(--line) 1px, transparent 0) 0 0 / calc(var(--step) * var(--beat)) 100%,
      linear-gradient(90deg, var(--sheet-lit) 1px, transparent 0) 0 0 / var(--step) 100%;
  }
  line { stroke: var(--text); stroke-width: 1.5; stroke-linecap: round; vector-effect: non-scaling-stroke; }
  .note, .cursor, .box, .column {
    position: absolute;
    top: calc(var(--row, 0) * var(--row-height));
    left: calc(var(--at) * var(--step));
    width: calc(var(--span, 1) * var(--step));
    height: calc(var(--rows, 1) * var(--row-height));
  }
  .cursor, .box, .column { pointer-events: none; }
  .column { height: 100%; background: color-mix(in srgb, var(--accent) 16%, transparent); }
  .cursor { border: 1px solid var(--edge); }
  .grid:focus-visible .cursor { z-index: 1; outline: 2px solid var(--text); }
  .box { border: 1px dashed var(--text); background: color-mix(in srgb, var(--text) 10%, transparent); }
  .playhead { position: absolute; inset: 0; border-left: 2px solid var(--text); pointer-events: none; will-change: transform; }
  .hint { position: absolute; inset: 50% 20px auto 58px; color: var(--dim); text-align: center; pointer-events: none; }
  .hint:not(.count) {
    width: fit-content;
    margin-inline: auto;
    padding: 6px 12px;
    border-radius: var(--radius);
    background: var(--sheet-lit);
    text-wrap: balance;
    translate: 0 -50%;
  }
  .count { top: calc(50% - 40px); color: var(--danger); font-size: 56px; font-weight: 600; }
`;

const notes = css`
  .note {
    --tint: var(--accent);
    --fill: color-mix(in srgb, var(--tint) calc(62% + var(--level) * 38%), var(--well));
    min-width: 5px;
    border: solid var(--well);
    border-width: 0 1px 1px 0;
    border-radius: 2px;
    background: var(--fill) linear-gradient(90deg, var(--well) 2px, transparent 0) -2px 0 / calc((100% + 2px) / var(--strikes)) 100%;
    color: var(--on-accent);
    cursor: grab;
    container-type: size;
    touch-action: none;
  }
  .note.selected { --tint: var(--text); }
  .note.maybe { background-color: color-mix(in srgb, var(--tint) 25%, var(--well)); box-shadow: inset 0 0 0 1px var(--tint); }
  .note span { display: none; padding-left: 4px; font-weight: 600; line-height: 100cqh; pointer-events: none; }
  @container (min-width: 32px) and (min-height: 11px) { .note span { display: block; } }
  .end { position: absolute; inset: 0 0 0 auto; width: min(35%, 9px); cursor: ew-resize; }
  @media (pointer: coarse) { .end { width: min(40%, 18px); } }
  @media (forced-colors: active) { .note, .bar, .playhead { forced-color-adjust: none; } }
`;

export const rollStyles = [frame, ruler, grid, notes];
