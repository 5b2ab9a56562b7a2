import type { Instrument } from '../../instrument';
import { PARAMETERS } from '../../patch/parameters';
import type { Patch } from '../../patch/preset';
import type { WorkingSound } from '../../patch/working-sound';

/**
 * Keeps an instrument that was made with `first` in step with the working sound, until the returned
 * function is called. One edit glides in by itself; anything larger arrives as a change of preset.
 */
export function followSound(sound: WorkingSound, instrument: Instrument, first: Patch): () => void {
  let routes = JSON.stringify(first.routes);
  const update = (): void => {
    const changed = PARAMETERS.filter(({ id }) => sound.values[id] !== instrument.values[id]);
    const before = routes;
    routes = JSON.stringify(sound.preset.routes);
    const isRerouted = routes !== before;
    if (changed.length + Number(isRerouted) > 1) instrument.load(sound.preset);
    else if (isRerouted) instrument.setRoutes(sound.preset.routes);
    else for (const { id } of changed) instrument.change({ [id]: sound.values[id] });
  };
  update();
  return sound.subscribe(update);
}
