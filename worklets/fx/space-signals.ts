import { echoSeconds } from '../../src/fx/echo';
import { SIGNALS } from '../../src/fx/protocol';
import { FRAME_LENGTH, TEMPO_SLOT } from '../../src/patch/control-frame';
import { Signals } from './signals';

// Mix keeps the power level, as these effects' sounds are not in phase with the dry one.
function dryCut(mix: number): number {
  return Math.cos((mix * Math.PI) / 2) - 1;
}

function wetGain(mix: number): number {
  return Math.sin((mix * Math.PI) / 2);
}

/** Undoes the power that a feedback loop piles up. */
function loopMakeUp(feedback: number): number {
  return Math.sqrt(1 - feedback * feedback);
}

/** At full depth, each side's delay swings this far either way, in seconds. */
const CHORUS_SWEEP = 0.004;
const LEFT_SWEEP = SIGNALS.chorus.indexOf('leftSweep');
const RIGHT_SWEEP = SIGNALS.chorus.indexOf('rightSweep');

class ChorusSignals extends Signals<'chorus'> {
  protected readonly onSwitch = 'chorus.on';
  private angle = 0;

  /** The sweeps glide as depths, and are then multiplied by the LFO. */
  override write(outputs: Float32Array[][]): void {
    super.write(outputs);
    const turn = (2 * Math.PI * this.value('chorus.rate')) / this.sampleRate;
    const twiceCosine = 2 * Math.cos(turn);
    let sine = Math.sin(this.angle);
    let before = Math.sin(this.angle - turn);
    for (let n = 0; n < FRAME_LENGTH; n++) {
      outputs[LEFT_SWEEP][0][n] *= sine;
      outputs[RIGHT_SWEEP][0][n] *= sine;
      const next = twiceCosine * sine - before;
      before = sine;
      sine = next;
    }
    this.angle = (this.angle + turn * FRAME_LENGTH) % (2 * Math.PI);
  }

  protected aim(presence: number): void {
    const { to } = this;
    const mix = presence * this.value('chorus.mix');
    const feedback = this.value('chorus.feedback');
    const sweep = CHORUS_SWEEP * this.value('chorus.depth');
    const open = Number(this.isFlushed(this.value('chorus.time') + CHORUS_SWEEP));
    to.dryCut.target = dryCut(mix);
    to.wet.target = open * wetGain(mix) * loopMakeUp(feedback);
    to.feedback.target = open * presence * feedback;
    to.time.target = this.value('chorus.time');
    to.leftSweep.target = sweep;
    to.rightSweep.target = -sweep;
  }
}

/** Past these ratios a change of time is a jump, made behind a dip, and not a bend. */
const SYNCED_BEND = 1.1;
const FREE_BEND = 2;
const CLOSED = 1e-3;

class DelaySignals extends Signals<'delay'> {
  protected readonly onSwitch = 'delay.on';

  protected aim(presence: number): void {
    const { to } = this;
    const mix = presence * this.value('delay.mix');
    const feedback = this.value('delay.feedback');
    const pingPong = this.value('delay.pingPong');
    const send = wetGain(mix) * loopMakeUp(feedback);
    to.dryCut.target = dryCut(mix);
    to.send.target = send * (1 - pingPong);
    to.sendLeft.target = send * pingPong * Math.SQRT2;
    to.feedback.target = feedback * (1 - pingPong);
    to.crossFeedback.target = feedback * pingPong;
    to.tone.target = this.value('delay.tone');
    to.lowCut.target = this.value('delay.lowCut');
    // The wet gain lies inside the loop, so closing it also empties the line.
    to.wet.target = this.aimTime() && this.isFlushed(to.time.value) ? presence : 0;
  }

  /** Returns false while the echoes must dip for a jump. */
  private aimTime(): boolean {
    const { time, wet } = this.to;
    const isSynced = this.value('delay.sync') > 0;
    const seconds = isSynced
      ? echoSeconds(this.value('delay.division'), this.frame[TEMPO_SLOT])
      : this.value('delay.time');
    // Whole samples keep the line's interpolation from dulling each echo.
    const wanted = Math.round(seconds * this.sampleRate) / this.sampleRate - this.options.loopLatency;
    if (wet.value < CLOSED) time.value = wanted;
    const canBend = Math.max(wanted / time.value, time.value / wanted) < (isSynced ? SYNCED_BEND : FREE_BEND);
    time.target = canBend ? wanted : time.value;
    return canBend;
  }
}

export const SPACE_SIGNALS = { chorus: ChorusSignals, delay: DelaySignals };
