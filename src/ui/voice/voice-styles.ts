import { css } from 'lit';

/** The voice is one strip of paper in a concertina: facets lean in turn into the light and away from it. */
export const voiceStyles = css`
  :host {
    --lean: 10px;
    display: grid;
    grid-template-columns: minmax(0, 41fr) minmax(0, 17fr) minmax(0, 19fr) minmax(0, 29fr) repeat(2, minmax(0, 18fr));
  }
  .facet {
    --left: var(--lean);
    --right: 0px;
    --paper-from: color-mix(in srgb, var(--accent) 4%, var(--sheet));
    --paper-to: color-mix(in srgb, var(--accent) 8%, var(--sheet-lit));
    position: relative;
    isolation: isolate;
    padding: calc(var(--lean) + 8px) 10px calc(var(--lean) + 5px);
  }
  .facet:nth-of-type(even) {
    --left: 0px;
    --right: var(--lean);
    --paper-to: color-mix(in srgb, var(--accent) 4%, var(--sheet));
    --paper-from: color-mix(in srgb, var(--accent) 2%, var(--sheet));
  }
  .facet::before, .facet::after { content: ''; position: absolute; z-index: -1; inset: 0; }
  .facet::before {
    background: linear-gradient(90deg, var(--paper-from), var(--paper-to));
    clip-path: polygon(
      0 var(--left), 100% var(--right),
      100% calc(100% - var(--left)), 0 calc(100% - var(--right))
    );
  }
  .facet::after {
    background: var(--accent);
    clip-path: polygon(0 var(--left), 100% var(--right), 100% calc(var(--right) + 4px), 0 calc(var(--left) + 4px));
  }
  .off::after { opacity: 0.3; }
  .off .title, .off .picture { color: var(--dim); }
  .title { font-size: 13px; }
  @container (min-height: 841px) {
    .facet { --knob-size: 50px; }
  }
  button.more { gap: 2px; margin-right: -6px; padding: 0 4px 0 6px; font-size: 11px; }
  .more .icon { width: 12px; height: 12px; }

  .oscillator { display: grid; flex: 1; grid-template-columns: minmax(0, 3fr) minmax(0, 4fr); gap: var(--facet-gap); }
  .oscillator .settings { display: grid; grid-template-rows: auto 1fr; gap: 4px; }
  .oscillator h3 { position: absolute; z-index: 1; top: 4px; left: 7px; font-size: 11px; pointer-events: none; }
  .oscillator .wave { position: relative; display: flex; }
  .oscillator .choices > :last-child { flex: 0 0 max(46%, 90px); }
  .folder .choices > :last-child { flex: 0 0 52px; }
  .filter .choices > * { flex-basis: 80px; }
  .filter .choices > [parameter='filter.slope'] { flex: 0 0 64px; }
  .blend { grid-template-columns: repeat(4, minmax(0, 4fr)) minmax(0, 5fr) repeat(2, minmax(0, 4fr)); }
  .blend.expert { grid-template-columns: minmax(0, 4.6fr) 3fr 3.6fr 3fr 3fr minmax(0, 4.6fr); }

  @container (max-width: 1359px) {
    .facet { padding-inline: 7px; }
    .title { font-size: 12px; }
  }
  @container (max-width: 1179px) {
    :host { grid-template-columns: repeat(4, minmax(0, 1fr)); row-gap: 2px; }
    .osc, .filter { grid-column: span 2; }
    .picture { min-height: 110px; }
    .amp .picture { min-height: 64px; }
  }
  @container (max-width: 700px) {
    :host { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .facet { --knob-size: 42px; }
    .oscillator { grid-template-columns: minmax(0, 1fr) minmax(0, 2fr); }
    .oscillator .picture { min-height: 0; }
  }
`;
