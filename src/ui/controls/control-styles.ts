import { css } from 'lit';

export const controlStyles = css`
  :host { position: relative; display: inline-grid; grid-template-columns: minmax(0, auto); min-width: 0; }
  .face { display: grid; grid-template-columns: minmax(0, auto); border-radius: var(--radius); }
  crease-knob:not([compact]) { justify-self: center; max-width: 100%; }
  label { display: grid; grid-template-columns: minmax(0, auto); }
  .labelled { gap: 3px; color: var(--dim); font-size: 11px; }
  select { padding: 0 16px 0 7px; background-position: right 6px center; font-size: 12px; }
  .segments { display: flex; gap: 1px; }
  .segments button { flex: 1; min-width: 0; padding: 0 4px; }
  .segments button:not(:first-child) { border-top-left-radius: 0; border-bottom-left-radius: 0; }
  .segments button:not(:last-child) { border-top-right-radius: 0; border-bottom-right-radius: 0; }

  .locked { --accent: var(--hue-sequencer); background: color-mix(in srgb, var(--accent) 14%, transparent); }
  .learning { outline: 2px dashed var(--accent); outline-offset: 1px; }
  .mark { position: absolute; top: -3px; left: 0; color: var(--hue-sequencer); pointer-events: none; }
  .mark .icon { width: 12px; height: 12px; }
  .mapped { top: 0; width: 5px; height: 5px; border-radius: 50%; background: var(--dim); }

  button.opener {
    position: absolute;
    top: -6px;
    left: calc(50% + 14px);
    display: none;
    min-width: 18px;
    min-height: 14px;
    padding: 0;
  }
  .opener .icon { width: 12px; height: 12px; }
  @media (hover: hover) {
    .face:hover .opener { display: flex; }
  }

  button.drop-target, button.drop-target:hover:enabled {
    position: absolute;
    inset: -2px 1px;
    border: 1px dashed var(--hue-mod);
    background: color-mix(in srgb, var(--hue-mod) 12%, transparent);
    cursor: copy;
  }
  [popover] { padding: 0; }
`;
