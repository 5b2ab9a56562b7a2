import { GONE } from '../common/math';
import { DIVISION_BEATS } from '../patch/divisions';
import type { ParameterValues } from '../patch/parameters';
import { echoSeconds } from './echo';

const LONGEST_TAIL_SECONDS = 60;
/** Enough for the limiter and the filters of the rack. */
const SHORT_TAIL_SECONDS = 0.1;
const RINGING_TAIL_SECONDS = 1;

function loopTail(seconds: number, feedback: number): number {
  return seconds * (1 + GONE / Math.log(feedback));
}

/** How long the effects take to fall by 60 dB once the voices are silent, up to a minute. */
export function tailSeconds(values: ParameterValues, tempo: number): number {
  const echo = values['delay.sync']
    ? echoSeconds(DIVISION_BEATS[values['delay.division']], tempo)
    : values['delay.time'];
  const tails = [
    [values['subharmonic.on'], -GONE * values['subharmonic.release']],
    [values['lab.on'], RINGING_TAIL_SECONDS],
    [values['chorus.on'], loopTail(values['chorus.time'], values['chorus.feedback'])],
    [values['delay.on'], loopTail(echo, values['delay.feedback'])],
    [values['reverb.on'], values['reverb.preDelay'] + values['reverb.decay']],
  ] as const;
  const total = tails.reduce((sum, [isOn, seconds]) => (isOn ? sum + seconds : sum), SHORT_TAIL_SECONDS);
  return Math.min(total, LONGEST_TAIL_SECONDS);
}
