import type { ParameterValues } from '../../patch/parameters';
import type { Point } from './area';
import type { Handle } from './handle';
import type { Pen } from './pen';
import type { Scene } from './scene';

/** One kind of picture, with whatever it remembers from frame to frame. */
export interface Painter {
  /** What the picture shows, for the help line and for screen readers. */
  title: string;
  help: string;
  /**
   * Called in every frame. It draws through `pen.frame`, which does nothing if nothing has changed.
   * It may return where to mark the newest note.
   */
  paint(pen: Pen, scene: Scene): Point | undefined;
  handles?(knobs: ParameterValues): Handle[];
  /** A second view, and the label of the button that shows it. */
  other?: { label: string; painter: Painter };
}
