// The modulation matrix. Routes add in knob travel, so a route sweeps a cutoff in octaves and a mix in percent.
import { MAX_ROUTES, P, PARAMETER_COUNT, SOURCE_COUNT, Source, TAPER, Taper } from '../generated/table';
import { add, mul, scale, zero } from '../math/vector';
import { Clock } from './clock';
import { modulate, unmodulate } from './patch';

const NONE = -1;

/** An amount this small can be rewired without being heard. */
const INAUDIBLE: f32 = 1e-4;

class Route {
  source: Source = NONE;
  target: P = 0;
  via: Source = NONE;
  amount: f32 = 0;

  set(source: Source, target: P, amount: f32, via: Source): void {
    this.source = source;
    this.target = target;
    this.amount = amount;
    this.via = via;
  }
}

/** A route in use, and the one that it is turning into. */
class Slot {
  now: Route = new Route();
  wanted: Route = new Route();

  /** New wiring waits until the old has faded out, and then fades in. */
  glide(): void {
    const now = this.now;
    const wanted = this.wanted;
    const isWired = now.source === wanted.source && now.target === wanted.target && now.via === wanted.via;
    const distance = (isWired ? wanted.amount : 0) - now.amount;
    if (abs(distance) > INAUDIBLE) now.amount += distance * Clock.glide;
    else if (isWired) now.amount = wanted.amount;
    else this.rewire(0);
  }

  rewire(amount: f32): void {
    unmodulate(this.now.target);
    this.now.set(this.wanted.source, this.wanted.target, amount, this.wanted.via);
  }
}

const slots = new StaticArray<Slot>(MAX_ROUTES);
for (let index = 0; index < MAX_ROUTES; index++) slots[index] = new Slot();

/** One more than the highest slot ever used, so that a short matrix costs little. */
let slotsInUse = 0;

const travel = new StaticArray<v128>(PARAMETER_COUNT);

export function setRoute(slot: i32, source: Source, target: P, amount: f32, via: Source): void {
  if (<u32>slot >= <u32>MAX_ROUTES) return;
  const hasEnds = <u32>source < <u32>SOURCE_COUNT && <u32>target < <u32>PARAMETER_COUNT;
  if (hasEnds && TAPER[target] !== Taper.none && via < SOURCE_COUNT && isFinite(amount)) {
    slots[slot].wanted.set(source, target, amount, max(via, NONE));
    slotsInUse = max(slotsInUse, slot + 1);
  } else {
    slots[slot].wanted.set(NONE, 0, 0, NONE);
  }
}

export function glideMatrix(): void {
  for (let index = 0; index < slotsInUse; index++) slots[index].glide();
}

/** Jumps to what was asked for. Call it only while the voices are silent. */
export function settleMatrix(): void {
  for (let index = 0; index < slotsInUse; index++) slots[index].rewire(slots[index].wanted.amount);
}

/** Sets `knob(target)` of every route from one set of source values. */
export function applyMatrix(sources: StaticArray<v128>): void {
  for (let index = 0; index < slotsInUse; index++) travel[slots[index].now.target] = zero();
  for (let index = 0; index < slotsInUse; index++) {
    const route = slots[index].now;
    if (route.source === NONE) continue;
    const push = scale(sources[route.source], route.amount);
    travel[route.target] = add(
      travel[route.target],
      route.via === NONE ? push : mul(push, sources[route.via]),
    );
    modulate(route.target, travel[route.target]);
  }
}
