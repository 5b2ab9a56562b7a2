// axe cannot judge text on a gradient, as on every facet, so the palette's contrast is checked here.
import { expect, it } from 'vitest';
import { tokens } from '../../src/ui/tokens';

const AA = { text: 4.5, graphics: 3 };
const STRONGEST_TINT = 0.08;

const palette = Object.fromEntries(
  [...tokens.cssText.matchAll(/--([\w-]+): #(\w{6});/g)].map(([, name, hex]) => [
    name,
    [...Buffer.from(hex, 'hex')],
  ]),
);
const hues = Object.keys(palette).filter((name) => name.startsWith('hue-'));
const tinted = (hue) =>
  palette['sheet-lit'].map((level, index) => level + STRONGEST_TINT * (palette[hue][index] - level));
const sheets = ['ink', 'well', 'sheet', 'sheet-lit'].map((name) => palette[name]);
const surfaces = [...sheets, palette.raised, palette.line, ...hues.map(tinted)];

function luminance(colour) {
  const [red, green, blue] = colour.map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colours) {
  const [dark, light] = colours.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

it.each(['text', 'dim', 'danger', 'warning', 'good', ...hues])('%s can be read on every surface', (name) => {
  for (const surface of [...surfaces, palette['on-accent']])
    expect(contrast(palette[name], surface)).toBeGreaterThan(AA.text);
});

it('the edge of a field stands out from the sheets', () => {
  for (const sheet of sheets) expect(contrast(palette.edge, sheet)).toBeGreaterThan(AA.graphics);
});
