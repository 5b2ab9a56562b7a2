// The shapes of the envelopes and LFOs. Both take steps of any length, so a few dozen draw a curve.
import { P } from '../generated/table';
import { firstLane, mul, offset, zero } from '../math/vector';
import { Clock } from '../voice/clock';
import { Envelope } from '../voice/envelope';
import { createLfos } from '../voice/lfo';
import { knob } from '../voice/patch';
import { allLanes, put, putLanes } from './bench';
import { loopSizes } from './loops';

const ENVELOPE_COUNT = 3;
const PARAMETERS_PER_ENVELOPE = P.filterEnvAttack - P.ampEnvAttack;
const PARAMETERS_PER_LFO = P.lfo2Shape - P.lfo1Shape;
const SEGMENT_STEPS = 48;

const envelopes = new StaticArray<Envelope>(ENVELOPE_COUNT);
for (let index = 0; index < ENVELOPE_COUNT; index++) {
  envelopes[index] = new Envelope(P.ampEnvAttack + index * PARAMETERS_PER_ENVELOPE);
}

const lfos = createLfos();
/** These never run, so an LFO that falls in step with one starts from the top, with the same seed. */
const stoppedLfos = createLfos();

function traceSegment(index: i32, row: i32, ampEnvTime: P, held: v128): void {
  const envelope = envelopes[index];
  Clock.seconds = firstLane(knob(ampEnvTime + index * PARAMETERS_PER_ENVELOPE)) / <f32>SEGMENT_STEPS;
  put(row, 0, firstLane(envelope.level));
  for (let step = 1; step <= SEGMENT_STEPS; step++) put(row, step, firstLane(envelope.advance(held)));
}

export function traceEnvelope(index: i32): i32 {
  const envelope = envelopes[index];
  envelope.clear(allLanes());
  envelope.trigger(allLanes());
  traceSegment(index, 0, P.ampEnvAttack, allLanes());
  // Rounding can leave the attack just short of its end. A release that takes no time ends it.
  Clock.seconds = 0;
  envelope.advance(zero());
  const top = envelope.level;
  traceSegment(index, 1, P.ampEnvDecay, allLanes());
  envelope.level = knob(P.ampEnvSustain + index * PARAMETERS_PER_ENVELOPE);
  traceSegment(index, 2, P.ampEnvRelease, zero());
  envelope.level = top;
  traceSegment(index, 3, P.ampEnvRelease, zero());
  return SEGMENT_STEPS + 1;
}

export function traceLfo(index: i32, cycles: f32, steps: i32): i32 {
  const lfo = lfos[index];
  const own = index * PARAMETERS_PER_LFO;
  // The least offset keeps the ages above zero where there is no fade.
  const ages = offset(mul(knob(P.lfo1Fade + own), loopSizes()), 1e-6);
  Clock.seconds = cycles / (firstLane(knob(P.lfo1Rate + own)) * <f32>steps);
  lfo.start(allLanes(), zero(), stoppedLfos[index]);
  for (let step = 0; step < steps; step++) {
    putLanes(0, step, lfo.valueAt(ages));
    lfo.advance(false);
  }
  return steps;
}
