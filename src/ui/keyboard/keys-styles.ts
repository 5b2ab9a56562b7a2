import { css } from 'lit';

export const keysStyles = css`
  :host { display: grid; min-width: 0; }
  [role='group'] {
    position: relative;
    overflow: hidden;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  .key {
    position: absolute;
    top: 0;
    display: grid;
    align-content: end;
    height: 100%;
    padding-bottom: 4px;
    border-right: 1px solid var(--ink);
    border-radius: 0 0 var(--radius) var(--radius);
    background: linear-gradient(#0004, transparent 7px) var(--paper);
    color: #5b5563;
    font-size: 10px;
    text-align: center;
    cursor: pointer;
  }
  .letter::after { content: attr(data-letter); }
  .key b { color: var(--on-accent); }
  .black {
    z-index: 1;
    height: 58%;
    border: 1px solid var(--ink);
    border-top: 0;
    background: linear-gradient(90deg, #ffffff10 50%, transparent 50%) var(--sheet);
    color: var(--dim);
  }
  .key:focus-visible { outline: 3px solid var(--on-accent); outline-offset: -5px; }
  .black:focus-visible { outline: 2px solid var(--text); outline-offset: -3px; }
  .key.down { background: var(--hue-folder); color: var(--on-accent); }
  @media (pointer: coarse) {
    .letter { display: none; }
  }
  @media (forced-colors: active) {
    .key { forced-color-adjust: none; }
  }
`;
