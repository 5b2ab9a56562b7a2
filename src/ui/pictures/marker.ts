import { css } from 'lit';
import type { Point } from './area';

export const markerStyles = css`
  .marker {
    position: absolute;
    top: 0;
    left: -0.5px;
    width: 1px;
    height: 100%;
    background: color-mix(in srgb, currentColor 30%, transparent);
    pointer-events: none;
    will-change: transform;
  }
  .marker > * {
    width: 7px;
    height: 7px;
    margin: -3.5px -3px;
    border-radius: 50%;
    background: var(--text);
    box-shadow: 0 0 0 4.5px color-mix(in srgb, currentColor 28%, transparent);
    will-change: transform;
  }
`;

/** Shows where the newest note is. It lies over the canvas, so that it can move without a picture being drawn again. */
export class Marker {
  readonly element = document.createElement('div');
  private readonly dot = this.element.appendChild(document.createElement('div'));

  constructor() {
    this.element.className = 'marker';
    this.element.hidden = true;
  }

  /** With no point, it hides. */
  moveTo(point: Point | undefined): void {
    this.element.toggleAttribute('hidden', !point);
    if (!point) return;
    this.element.style.transform = `translateX(${point[0].toFixed(1)}px)`;
    this.dot.style.transform = `translateY(${point[1].toFixed(1)}px)`;
  }
}
