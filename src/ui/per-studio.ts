import type { Studio } from '../app/studio';

/** Returns a function that gives each studio its own `create(studio)`, made at the first call. */
export function perStudio<Shared>(create: (studio: Studio) => Shared): (studio: Studio) => Shared {
  const made = new WeakMap<Studio, Shared>();
  return (studio) => {
    const shared = made.get(studio) ?? create(studio);
    made.set(studio, shared);
    return shared;
  };
}
