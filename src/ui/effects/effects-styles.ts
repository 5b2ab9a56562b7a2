import { css } from 'lit';

export const effectsStyles = css`
  :host { display: block; height: 100%; }
  .chain { display: flex; gap: 2px; height: 100%; }
  .facet { flex: 1 1 0; }
  .facet.hysteresis { flex-grow: 1.35; }
  .facet.lab, .facet.delay { flex-grow: 1.1; }
  .facet.subharmonic { flex-grow: 1.08; }
  .facet.off { --accent: var(--dim); }
  .facet.dragged { outline: 2px solid var(--accent); outline-offset: -2px; }
  .facet > header { gap: 6px; }

  .facet > header h2.title { flex: 1; min-width: 0; }
  button.handle, button.handle:hover:enabled {
    justify-content: start;
    gap: 5px;
    width: 100%;
    padding: 0;
    color: inherit;
    letter-spacing: inherit;
    text-transform: inherit;
    cursor: grab;
    touch-action: none;
  }
  .dragged button.handle { cursor: grabbing; }
  .grip {
    flex: none;
    width: 8px;
    height: 12px;
    background: radial-gradient(circle, var(--dim) 1px, transparent 1.4px) 0 0 / 4px 4px;
  }
  h2:not(:has(button)) { padding-left: 2px; }

  .summary { font-size: 11px; line-height: 14px; }
  .choices { flex-wrap: wrap; }
  .choices:not(:has(> :not([hidden]))) { display: none; }
  .lab .choices > :first-child { flex-basis: 100%; }
  .dials {
    display: grid;
    flex: 1 1 0;
    min-height: 0;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: end;
    align-items: end;
    gap: calc(1.5 * var(--facet-gap)) 0;
  }
  .expanded .dials { grid-template-columns: repeat(3, minmax(0, 1fr)); }
  .hysteresis .dials { flex: none; }
  /* Two rows of one height, even if the second is empty, so that knobs line up from effect to effect. */
  .facet:not(.hysteresis) .dials { grid-template-rows: repeat(2, calc(var(--knob-size, 44px) + 24px)); }
  .hysteresis:not(.expanded) .dials { grid-template-columns: repeat(4, minmax(0, 1fr)); }

  [popover] { width: 330px; padding: 10px; }
  [popover] .row { margin-top: 8px; }
  [popover] .row button { flex: 1; }
  [popover] crease-control { display: grid; }

  @container (min-width: 1360px) and (min-height: 880px) {
    .dials { --knob-size: 50px; }
  }
  @container (min-width: 1180px) and (max-width: 1359px) {
    .facet { padding-inline: 6px; }
    .title { letter-spacing: 0.02em; }
  }
  @container (min-width: 1180px) and (max-height: 840px) {
    .exciter .summary { display: none; }
  }
  @container (max-width: 1179px) {
    .chain { flex-wrap: wrap; }
    .chain .facet { flex: 1 1 max(260px, 40%); }
    .chain .facet:is(.chorus, .delay, .reverb) { flex-basis: 260px; }
    .chain .facet .dials { flex-basis: auto; grid-template: none / repeat(auto-fit, minmax(25%, 1fr)); }
    .picture { min-height: 90px; }
  }
`;
