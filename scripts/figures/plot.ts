// Figures as SVG. Each brings its own dark sheet, in the panel's colours, so it reads on any page.
import type { Axis, Figure, Panel, Point, Series } from './panel';
import { type Pixel, seriesPath } from './paths';

const WIDTH = 840;
const MARGIN = 14;
/** Round each plot, for its title, legend and axes. */
const GUTTER = { left: 48, right: 14, top: 48, bottom: 44 };
const HUES = ['#ffcb5c', '#ff7d9c', '#c7a0ff', '#7ab8ff', '#62e0c8'];
const GUIDE = '#8d8799';
/** The legend is laid out with no font at hand, so this errs on the wide side. */
const LETTER_WIDTH = 6.2;

const STYLE = `text{font:11px system-ui,sans-serif;fill:#b0a9b8}.title{font-size:13px;font-weight:600;fill:#f4eee3}
.middle{text-anchor:middle}.end{text-anchor:end}path{fill:none;stroke-width:1.6;stroke-linejoin:round;stroke-linecap:round}
.grid{stroke:#2b2734;stroke-width:1}.guide{stroke-width:1.2;stroke-dasharray:3 4}.dots{stroke-width:6}.stems{stroke-width:7;stroke-linecap:butt}
.dust{stroke-width:1;stroke-linecap:butt}`;

/** How far along the axis a value lies, from 0 to 1. */
function share({ range: [min, max], isLog }: Axis, value: number): number {
  return isLog ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

function text(x: number, y: number, words: string | number, style?: string): string {
  const shown = String(words).replace(/(^| )-/g, '$1−');
  return `<text x="${Math.round(x)}" y="${Math.round(y)}"${style ? ` class="${style}"` : ''}>${shown}</text>`;
}

function colourOf(series: Series, all: Series[]): string {
  return series.style === 'guide'
    ? GUIDE
    : HUES[all.filter(({ style }) => style !== 'guide').indexOf(series)];
}

function legend(all: Series[]): string[] {
  let left = 0;
  return all.flatMap((series) => {
    if (!series.label) return [];
    const x = Math.round(left);
    left += 21 + LETTER_WIDTH * series.label.length;
    return `<circle cx="${x + 4}" cy="-13" r="3.5" fill="${colourOf(series, all)}"/>${text(x + 12, -9, series.label)}`;
  });
}

function panelSvg({ title, x, y, series }: Panel, width: number, height: number): string[] {
  const across = (value: number) => width * share(x, value);
  const down = (value: number) => height * (1 - share(y, value));
  const toPixel = (point: Point): Pixel => [across(point[0]), down(point[1])];
  const grid = [
    ...x.ticks.map((tick) => `M${across(tick).toFixed(1)} 0v${height}`),
    ...y.ticks.map((tick) => `M0 ${down(tick).toFixed(1)}h${width}`),
  ];
  const path = (one: Series) =>
    `<path class="${one.style ?? 'line'}" stroke="${colourOf(one, series)}" d="${seriesPath(one.points.map(toPixel), one.style, height)}"/>`;
  return [
    text(0, -28, title, 'title'),
    ...legend(series),
    // The inner svg element clips what leaves the plot.
    `<svg width="${width}" height="${height}"><title>${title}</title><rect width="${width}" height="${height}" fill="#0c0b10"/>`,
    `<path class="grid" d="${grid.join('')}"/>`,
    ...series.map(path),
    '</svg>',
    ...x.ticks.map((tick) => text(across(tick), height + 15, tick, 'middle')),
    ...y.ticks.map((tick) => text(-6, down(tick) + 4, tick, 'end')),
    text(width / 2, height + 31, x.label, 'middle'),
    `<g transform="rotate(-90)">${text(-height / 2, -35, y.label, 'middle')}</g>`,
  ];
}

export function figureSvg({ columns, height, panels }: Figure): string {
  const cellWidth = Math.floor((WIDTH - 2 * MARGIN) / columns);
  const cellHeight = GUTTER.top + height + GUTTER.bottom;
  const total = MARGIN + cellHeight * Math.ceil(panels.length / columns);
  const cells = panels.flatMap((panel, index) => {
    const left = MARGIN + (index % columns) * cellWidth + GUTTER.left;
    const top = MARGIN / 2 + Math.floor(index / columns) * cellHeight + GUTTER.top;
    return [
      `<g transform="translate(${left} ${top})">`,
      ...panelSvg(panel, cellWidth - GUTTER.left - GUTTER.right, height),
      '</g>',
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${total}" viewBox="0 0 ${WIDTH} ${total}">`,
    `<title>${panels.map(({ title }) => title).join('; ')}</title>`,
    `<style>${STYLE}</style>`,
    `<rect width="${WIDTH}" height="${total}" rx="6" fill="#1a1820"/>`,
    ...cells,
    '</svg>\n',
  ].join('\n');
}
