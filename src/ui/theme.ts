import { css } from 'lit';

const basics = css`
  *, *::before, *::after { box-sizing: border-box; }
  [hidden], :host([hidden]) { display: none !important; }
  :focus-visible { outline: 2px solid var(--text); outline-offset: 1px; }
  * { scrollbar-width: thin; scrollbar-color: var(--edge) transparent; }
  button, select, input, textarea { text-rendering: inherit; }
  h1, h2, h3, p { margin: 0; }
  a { color: inherit; }
  kbd {
    padding: 1px 5px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--well);
    font: inherit;
    white-space: nowrap;
  }
  .icon { flex: none; width: 16px; height: 16px; }
  .row { display: flex; align-items: center; gap: 6px; }
  .dim { color: var(--dim); }
  .title {
    color: var(--accent);
    font-size: 12px;
    font-weight: 700;
    letter-spacing: 0.09em;
    text-transform: uppercase;
    white-space: nowrap;
  }
  .sheet { background: linear-gradient(100deg, var(--sheet-lit), var(--sheet)); }
  .well { border-radius: var(--radius); background: var(--well); }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    *, *::before, *::after { animation: none !important; transition: none !important; }
  }
`;

const buttons = css`
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: var(--control-height);
    min-height: var(--control-height);
    padding: 0 10px;
    border: 0;
    border-radius: var(--radius);
    background: var(--raised);
    color: var(--text);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    touch-action: manipulation;
  }
  button.square { flex: none; padding: 0; }
  button.quiet { background: none; color: var(--dim); }
  button:hover:enabled { background: var(--line); color: var(--text); }
  button.danger, button.danger:hover:enabled { color: var(--danger); }
  button:is(.primary, [aria-pressed='true'], [role='switch'][aria-checked='true']) {
    background: var(--accent);
    color: var(--on-accent);
  }
  button:is(.primary, [aria-pressed='true'], [role='switch'][aria-checked='true']):hover:enabled {
    background: color-mix(in srgb, var(--accent) 80%, white);
    color: var(--on-accent);
  }
  :is(button, select, input, textarea):disabled { opacity: 0.4; cursor: default; }
`;

const fields = css`
  select, textarea, input:not([type='checkbox'], [type='radio'], [type='range']) {
    min-width: 0;
    min-height: var(--control-height);
    padding: 0 8px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--well);
    color: var(--text);
    font: inherit;
  }
  textarea { padding: 6px 8px; resize: vertical; }
  ::placeholder { color: var(--dim); }
  select {
    padding-right: 20px;
    border-color: transparent;
    appearance: none;
    background: conic-gradient(from -45deg at 50% 100%, var(--dim) 90deg, transparent 0)
      right 7px center / 8px 4px no-repeat var(--raised);
    text-overflow: ellipsis;
    cursor: pointer;
  }
  select:hover:enabled { background-color: var(--line); }
  option, optgroup { background: var(--sheet-lit); color: var(--text); }
  input, progress { accent-color: var(--accent); }
  label.field { display: grid; gap: 4px; color: var(--dim); }
`;

const overlays = css`
  dialog, [popover] {
    max-width: calc(100vw - 16px);
    max-height: calc(100dvh - 16px);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sheet-lit);
    color: var(--text);
    box-shadow: var(--shadow);
  }
  dialog {
    padding: 20px;
    border: 0;
    border-radius: 0;
    /* The top right corner is turned down. */
    background: linear-gradient(225deg, transparent 50%, var(--accent) 50%) top right / 16px 16px no-repeat,
      linear-gradient(225deg, transparent 11px, var(--sheet-lit) 11px);
    box-shadow: none;
    font-size: 13px;
  }
  dialog::backdrop { background: #07060ac4; }
  dialog > header { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
  dialog > footer { display: flex; flex-wrap: wrap; justify-content: end; gap: 8px; margin-top: 16px; }
  dialog h2 { font-size: 18px; font-weight: 600; }
  .menu { min-width: 190px; padding: 4px; }
  .menu button { display: flex; justify-content: start; width: 100%; background: none; }
  .menu hr { margin: 4px 0; border: 0; border-top: 1px solid var(--line); }
`;

/** The styles that every component starts from. Its colours come from tokens.ts, by inheritance. */
export const theme = [basics, buttons, fields, overlays];
