import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from 'lit';
import { clamp } from '../../common/math';

const SWEEP_DEGREES = 270;
const TRACK_RADIUS = 17;
const RING_RADIUS = 21.5;

/** A stretch of a knob's travel, which runs from 0 to 1. */
export type Span = readonly [from: number, to: number];

/** The turn that takes a mark at twelve o'clock to `position`. */
export function rotation(position: number): string {
  return `rotate(${degrees(position).toFixed(1)})`;
}

/** The move that takes a mark at the left end of a bar to `position`. */
export function shift(position: number): string {
  return `translate(${(clamp(position, 0, 1) * 100).toFixed(1)})`;
}

function degrees(position: number): number {
  return (clamp(position, 0, 1) - 0.5) * SWEEP_DEGREES;
}

function arc(name: string, radius: number, span: Span): SVGTemplateResult {
  const [from, to] = span.map(degrees).sort((a, b) => a - b);
  const point = (angle: number): string => {
    const radians = (angle * Math.PI) / 180;
    return `${(radius * Math.sin(radians)).toFixed(2)} ${(-radius * Math.cos(radians)).toFixed(2)}`;
  };
  const isLarge = Number(to - from > 180);
  return svg`<path class=${name} d="M${point(from)}A${radius} ${radius} 0 ${isLarge} 1 ${point(to)}" />`;
}

/** A disc of paper, creased along its pointer, in an arc that fills `value` and a ring that spans `reach`. */
export function dial(value: Span, reach: Span | undefined): TemplateResult {
  return html`<svg class="dial" viewBox="-24 -24 48 44" aria-hidden="true">
    ${arc('track', TRACK_RADIUS, [0, 1])} ${arc('fill', TRACK_RADIUS, value)}
    ${reach ? arc('reach', RING_RADIUS, reach) : nothing}
    <circle class="live" cy=${-RING_RADIUS} r="2.4" visibility="hidden" />
    <g transform=${rotation(value[1])}>
      <path class="lit" d="M0 -12.5a12.5 12.5 0 0 0 0 25z" />
      <path class="shaded" d="M0 -12.5a12.5 12.5 0 0 1 0 25z" />
      <path class="pointer" d="M0 -12.5V-3" />
    </g>
  </svg>`;
}

/** The same three things along a line, for the compact form. */
export function bar(value: Span, reach: Span | undefined): TemplateResult {
  const line = (name: string, y: number, [from, to]: Span): SVGTemplateResult =>
    svg`<path class=${name} d="M${clamp(from, 0, 1) * 100} ${y}H${clamp(to, 0, 1) * 100}" />`;
  return html`<svg class="bar" viewBox="0 0 100 5" preserveAspectRatio="none" aria-hidden="true">
    ${line('fill', 4, value)} ${reach ? line('reach', 1, reach) : nothing}
    <path class="live" d="M0 -1V5" vector-effect="non-scaling-stroke" visibility="hidden" />
  </svg>`;
}
