import { css } from 'lit';

export const workspaceStyles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: minmax(min-content, 4fr) auto minmax(250px, 3fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: hidden auto;
  }
  :host([one-view]) { grid-template-rows: auto minmax(0, 1fr); }
  .bar { display: flex; align-items: center; gap: 0 14px; margin-top: 4px; }
  [role='tablist'] { display: flex; gap: 2px; }
  [role='tab'] {
    height: 32px;
    padding: 0 20px 0 12px;
    border-radius: 0;
    background: linear-gradient(225deg, transparent 7px, var(--tab, transparent) 7px);
    color: var(--dim);
    font-size: 13px;
    font-weight: 600;
    outline-offset: -2px;
  }
  button[role='tab']:hover:enabled { --tab: var(--sheet); background: linear-gradient(225deg, transparent 7px, var(--tab) 7px); }
  button[role='tab'][aria-selected='true']:enabled {
    background: linear-gradient(225deg, transparent 50%, var(--accent) 50%) top right / 10px 10px no-repeat,
      linear-gradient(225deg, transparent 7px, var(--sheet-lit) 7px);
    color: var(--accent);
  }
  .sources { display: flex; flex: 1; gap: 2px; min-width: 0; padding: 3px; overflow-x: auto; }
  .sources > * { flex: 1 0 auto; }
  .sources .cue { flex: none; gap: 4px; padding-right: 6px; font-size: 11px; }
  [role='tabpanel'] { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 0; }

  @container (max-width: 1359px) {
    [role='tab'] { padding: 0 14px 0 10px; }
    .cue { display: none; }
  }
  @container (max-width: 1179px) {
    .bar { display: contents; }
    .sources { --chip-touch: pan-x; order: 1; padding: 4px 0 0; }
    [role='tab'] { flex: 1; height: 36px; }
    [role='tabpanel'] { grid-template-rows: minmax(min-content, 1fr); overflow: hidden auto; }
  }
  @container (max-width: 700px) {
    .sources { --chip-padding: 8px; }
    [role='tablist'] { gap: 0; }
    [role='tab'] { flex: 1 1 auto; padding: 0 2px; font-size: 12px; }
  }
`;
