import { choice, section } from './define';

/** The effects that the player can reorder. Their places here are the kernel's codes for them. */
export const RACK_EFFECTS = ['subharmonic', 'exciter', 'hysteresis', 'lab'] as const;

export type RackEffect = (typeof RACK_EFFECTS)[number];

const SEPARATOR = '-';

/** The value of `rack.order` that runs the effects in this order. */
export function orderName(effects: readonly RackEffect[]): string {
  return effects.join(SEPARATOR);
}

export function effectsInOrder(name: string): RackEffect[] {
  return name.split(SEPARATOR) as RackEffect[];
}

function permutations(effects: readonly RackEffect[]): RackEffect[][] {
  if (effects.length === 0) return [[]];
  return effects.flatMap((first) =>
    permutations(effects.filter((other) => other !== first)).map((rest) => [first, ...rest]),
  );
}

/** Two bits for each effect, with the first in the lowest. */
function orderCode(effects: readonly RackEffect[]): number {
  return effects.reduce((code, effect, place) => code | (RACK_EFFECTS.indexOf(effect) << (2 * place)), 0);
}

function byOrder<Value>(describe: (effects: RackEffect[]) => Value): Record<string, Value> {
  return Object.fromEntries(permutations(RACK_EFFECTS).map((order) => [orderName(order), describe(order)]));
}

export const ORDER_PARAMETERS = section('rack', 'Effects', 'bus', {
  order: choice(
    'Order',
    byOrder((effects) => effects.join(' → ')),
    orderName(RACK_EFFECTS),
    'The order in which the sound passes through the first four effects.',
    byOrder(orderCode),
  ),
});
