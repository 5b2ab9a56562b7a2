import { css } from 'lit';

/**
 * The look: a strip of dark paper folded into facets, with one colour for each stage along the
 * signal path. Text, dim text and every hue keep AA contrast on every surface here.
 */
export const tokens = css`
  .instrument {
    --ink: #100f14;
    --well: #0c0b10;
    --sheet: #1a1820;
    --sheet-lit: #23202a;
    --raised: #35303f;
    --line: #3f3a4a;
    --edge: #777183;
    --text: #f4eee3;
    --dim: #b0a9b8;
    --on-accent: #16131a;

    --hue-osc: #ffcb5c;
    --hue-shaper: #ff9f5e;
    --hue-folder: #ff7d9c;
    --hue-filter: #c7a0ff;
    --hue-gru: #7ab8ff;
    --hue-amp: #62e0c8;
    --hue-mod: #bdeb6f;
    --hue-effects: #6fd8ee;
    --hue-sequencer: #ffcb5c;
    --danger: #ff8a80;
    --warning: #ffcb5c;
    --good: #bdeb6f;
    --accent: var(--text);

    --paper: #ece5d8;

    --radius: 3px;
    --facet-gap: 8px;
    --control-height: 26px;
    --shadow: 0 14px 40px #000b;

    color: var(--text);
    color-scheme: dark;
    font: 450 12px / 1.3 'Crease Grotesk', system-ui, sans-serif;
    font-variant-numeric: tabular-nums;
    text-rendering: geometricPrecision;
    -webkit-tap-highlight-color: transparent;
  }
  @media (pointer: coarse) {
    .instrument { --control-height: 32px; }
  }
`;
