import { Observable } from '../../common/observable';
import type { ModSource } from '../../patch/modulation';
import { perStudio } from '../per-studio';

/** The source that the player has picked up, by a drag or a click. Knobs that can take it light up. */
class Assignment extends Observable {
  source?: ModSource;

  hold(source: ModSource | undefined): void {
    if (source === this.source) return;
    this.source = source;
    this.changed();
  }
}

export const assignmentOf = perStudio(() => new Assignment());
