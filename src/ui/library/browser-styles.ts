import { css } from 'lit';

// The dialog is as wide as the window allows, whatever holds the instrument, so these are media queries.
export const browserStyles = css`
  dialog { width: 1080px; height: 720px; --accent: var(--hue-osc); }
  dialog[open] {
    display: grid;
    grid-template:
      'header header header' auto
      'filters list card' minmax(0, 1fr)
      'footer footer footer' auto / 208px minmax(0, 1fr) 256px;
    gap: 14px 16px;
  }
  dialog > header { display: grid; grid-area: header; grid-template-columns: subgrid; margin: 0; }
  h2 { padding-left: 3px; }
  .tools { justify-content: end; }
  .search { position: relative; --control-height: 34px; }
  .search .icon { position: absolute; left: 9px; color: var(--dim); pointer-events: none; }
  .search input[type='search'] { flex: 1; width: 0; padding-left: 32px; font-size: 14px; }
  crease-sound-filters { grid-area: filters; }
  crease-sound-card { grid-area: card; }
  .results { display: grid; grid-area: list; grid-template: minmax(0, 1fr) / minmax(0, 1fr); overflow: hidden; }
  .empty { display: grid; place-content: center; justify-items: center; gap: 12px; padding: 24px; text-align: center; }
  dialog > footer {
    grid-area: footer;
    align-items: center;
    justify-content: space-between;
    margin: 0;
    padding-left: 3px;
    font-size: 12px;
  }

  @media (max-width: 900px) {
    dialog { height: 1000px; padding: 14px 12px 10px; }
    dialog[open] {
      grid-template:
        'header' auto 'filters' auto 'list' minmax(128px, 1fr) 'card' max-content 'footer' auto / minmax(0, 1fr);
      gap: 8px;
    }
    dialog > header { grid-template-columns: 1fr auto; gap: 8px; }
    .search { grid-area: 2 / 1 / 3 / 3; }
  }
  @media (max-width: 900px), (pointer: coarse) { .keys { display: none; } }
`;
