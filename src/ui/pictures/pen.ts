import { Area, MARGIN, type Point } from './area';
import { sameItems } from './memo';
import { simplify } from './simplify';

type Colors = Record<'color' | 'dim' | 'line' | 'text' | 'warning' | 'well' | 'font', string>;

const LINE_WIDTH = 1.75;
const GLOW = { width: 6, alpha: 0.13 };
const FILL = { far: 0.3, near: 0.03 };
/** How strongly a stage that is off is drawn. */
const OFF_ALPHA = 0.45;

/** An opaque computed colour, such as `rgb(1, 2, 3)` or `oklch(0.7 0.1 200)`, with an alpha. */
function translucent(color: string, alpha: number): string {
  return color.replace(')', color.includes(',') ? `, ${alpha})` : ` / ${alpha})`);
}

/** Draws on a canvas in CSS pixels, in the colours of the page round it. */
export class Pen {
  width = 0;
  height = 0;
  private readonly context: CanvasRenderingContext2D;
  private style?: Colors;
  private shown?: readonly unknown[];
  private isOff = false;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  /** Makes the next frame look up its colours again. */
  restyle(): void {
    this.style = undefined;
  }

  /** Clears the canvas and calls `draw`, unless it already shows a drawing made from the same `inputs`. */
  frame(inputs: readonly unknown[], draw: () => void, isOff = false): void {
    const { canvas, context, width, height } = this;
    const all = [...inputs, isOff, width, height, devicePixelRatio, this.colors.color];
    if (width === 0 || height === 0 || sameItems(this.shown, all)) return;
    this.shown = all;
    this.isOff = isOff;
    const [columns, rows] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== columns) canvas.width = columns;
    if (canvas.height !== rows) canvas.height = rows;
    context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
    context.clearRect(0, 0, width, height);
    context.lineCap = 'round';
    context.lineJoin = 'round';
    context.font = this.colors.font;
    draw();
  }

  get colors(): Colors {
    if (this.style) return this.style;
    const style = getComputedStyle(this.canvas);
    const [dim, line, text, warning, well] = ['dim', 'line', 'text', 'warning', 'well'].map((token) =>
      style.getPropertyValue(`--${token}`),
    );
    this.style = { color: style.color, dim, line, text, warning, well, font: `450 11px ${style.fontFamily}` };
    return this.style;
  }

  area(horizontal = MARGIN, vertical = MARGIN): Area {
    return new Area(horizontal, vertical, this.width - horizontal, this.height - vertical);
  }

  /** The main line of a picture. */
  trace(points: readonly Point[]): void {
    const line = simplify(points);
    if (!this.isOff) this.stroke(line, GLOW.alpha, GLOW.width);
    this.stroke(line, 1, LINE_WIDTH);
  }

  stroke(points: readonly Point[], alpha: number, width = 1, color?: string): void {
    this.ink(alpha, color);
    this.context.lineWidth = width;
    this.follow(points);
    this.context.stroke();
  }

  /** A thin dashed line, to compare the main one with. */
  reference(points: readonly Point[], alpha = 0.6): void {
    this.context.setLineDash([2, 4]);
    this.stroke(points, alpha, 1, this.colors.dim);
    this.context.setLineDash([]);
  }

  /** Shades between a line and the height `base`, more strongly further from it. */
  shade(points: readonly Point[], base: number): void {
    if (this.isOff) return;
    const { context, height } = this;
    const gradient = context.createLinearGradient(0, 0, 0, height);
    const middle = Math.min(base / height, 1);
    gradient.addColorStop(0, translucent(this.colors.color, FILL.far));
    gradient.addColorStop(middle, translucent(this.colors.color, FILL.near));
    if (middle < 1) gradient.addColorStop(1, translucent(this.colors.color, FILL.far));
    context.globalAlpha = 1;
    context.fillStyle = gradient;
    this.follow([[points[0][0], base], ...points, [points[points.length - 1][0], base]]);
    context.fill();
  }

  fill(points: readonly Point[], alpha: number, color?: string): void {
    this.ink(alpha, color);
    this.follow(points);
    this.context.fill();
  }

  box({ left, top, right, bottom }: Area, alpha: number, color?: string): void {
    this.ink(alpha, color);
    const [x, y] = [this.snap(left), this.snap(top)];
    this.context.fillRect(x, y, this.snap(right) - x, this.snap(bottom) - y);
  }

  /** A grid line across the whole canvas. */
  row(y: number, alpha = 1): void {
    this.box(new Area(0, y - 0.5, this.width, y + 0.5), alpha, this.colors.line);
  }

  column(x: number, alpha = 1): void {
    this.box(new Area(x - 0.5, 0, x + 0.5, this.height), alpha, this.colors.line);
  }

  dot([x, y]: Point, radius: number, alpha: number, color?: string): void {
    this.ink(alpha, color);
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  label(text: string, [x, y]: Point, align: CanvasTextAlign = 'left'): void {
    this.ink(0.85, this.colors.dim);
    this.context.textAlign = align;
    this.context.fillText(text, x, y);
  }

  /** Says in a word, as well as by colour, that the stage is off. */
  offLabel(point: Point, align?: CanvasTextAlign): void {
    if (this.isOff) this.label('Off', point, align);
  }

  private ink(alpha: number, color?: string): void {
    const isFaded = this.isOff && color === undefined;
    this.context.globalAlpha = isFaded ? alpha * OFF_ALPHA : alpha;
    this.context.fillStyle = color ?? (isFaded ? this.colors.dim : this.colors.color);
    this.context.strokeStyle = this.context.fillStyle;
  }

  private follow(points: readonly Point[]): void {
    this.context.beginPath();
    for (const point of simplify(points)) this.context.lineTo(point[0], point[1]);
  }

  private snap(position: number): number {
    return Math.round(position * devicePixelRatio) / devicePixelRatio;
  }
}
