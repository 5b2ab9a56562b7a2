import { css } from 'lit';

export const knobStyles = css`
  :host { position: relative; display: inline-block; width: var(--knob-width, 58px); vertical-align: top; }
  [role='slider'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    border-radius: var(--radius);
    font-size: 11px;
    line-height: 13px;
    white-space: nowrap;
    cursor: ns-resize;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  [aria-disabled='true'] { opacity: 0.35; cursor: default; touch-action: auto; }
  .value { color: var(--dim); }
  [aria-disabled='false']:is(:hover, :focus-visible) .value { color: var(--accent); }

  .dial { width: var(--knob-size, 44px); max-width: 100%; overflow: visible; fill: none; stroke-width: 3; }
  .track { stroke: var(--well); }
  .fill { stroke: var(--accent); }
  .reach { stroke: var(--hue-mod); stroke-width: 1.6; }
  .live { fill: var(--text); stroke: none; }
  .lit { fill: #504a5c; }
  .shaded { fill: #383341; }
  [aria-disabled='false']:hover .lit { fill: #625b70; }
  .pointer { stroke: var(--text); stroke-width: 2; }

  input:not([type='range']) {
    position: absolute;
    z-index: 1;
    inset: auto -5px -4px;
    width: calc(100% + 10px);
    padding: 0 2px;
    text-align: center;
  }
  input[aria-invalid='true'] { outline-color: var(--danger); }

  :host([compact]) { width: auto; min-width: 52px; }
  :host([compact]) [role='slider'] {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: space-around;
    gap: 4px;
    height: var(--control-height);
    padding: 0 7px;
    background: var(--well);
    font-size: 12px;
  }
  :host([compact]) .label { margin-right: auto; overflow: hidden; color: var(--dim); font-size: 11px; text-overflow: ellipsis; }
  :host([compact]) .value { color: var(--text); }
  :host([compact]) input { inset: 0; width: 100%; }
  .bar { position: absolute; inset: auto 0 0; width: 100%; height: 5px; stroke-width: 2; }
  .bar .live { stroke: var(--text); }

  @media (forced-colors: active) {
    .track { stroke: GrayText; }
    .fill, .pointer { stroke: Highlight; }
    .lit, .shaded { fill: Canvas; }
  }
`;
