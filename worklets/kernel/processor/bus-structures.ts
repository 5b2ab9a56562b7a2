// The structures that the bus is made of, with nothing wrapped round them.
import { Curve, LabDynamicVoicing, LabVolterraForm, LabVolterraVoicing } from '../generated/table';
import { firstLane, mix, splat } from '../math/vector';
import { Babylonian } from '../structures/babylonian';
import { DynamicConvolution } from '../structures/dynamic-convolution';
import { Exciter } from '../structures/exciter';
import { Hysteresis } from '../structures/hysteresis';
import { Median } from '../structures/median';
import { Nlfilt } from '../structures/nlfilt';
import { Subharmonic } from '../structures/subharmonic';
import { Volterra } from '../structures/volterra';
import { run, Structure } from './structure';

/** Any structure whose own `next` needs only the input. */
class Bare<Inner> extends Structure {
  constructor(public inner: Inner) {
    super();
  }

  next(x: v128): v128 {
    return this.inner.next(x);
  }
}

function runBare<Inner>(inner: Inner): Inner {
  return run(new Bare<Inner>(inner)).inner;
}

export function startHysteresis(drive: f32, width: f32, saturation: f32): void {
  const hysteresis = runBare(new Hysteresis());
  hysteresis.reset();
  hysteresis.configure(drive, width, saturation);
}

class BareExciter extends Structure {
  exciter: Exciter = new Exciter();
  drive: f32 = 1;
  gain: f32 = 1;

  next(x: v128): v128 {
    return this.exciter.next(x, this.drive, this.gain);
  }
}

export function startExciter(
  highpassHz: f32,
  detectorHz: f32,
  drive: f32,
  gain: f32,
  rectifier: Curve,
  saturator: Curve,
  sampleRate: f32,
): void {
  const bare = run(new BareExciter());
  bare.drive = drive;
  bare.gain = gain;
  bare.exciter.rectifier = rectifier;
  bare.exciter.saturator = saturator;
  bare.exciter.tune(highpassHz, detectorHz, sampleRate);
}

class BareSubharmonic extends Structure {
  generator: Subharmonic = new Subharmonic();
  share: f32 = 1;

  next(x: v128): v128 {
    return mix(x, splat(this.generator.next(firstLane(x))), splat(this.share));
  }
}

export function startSubharmonic(
  inputHz: f64,
  outputHz: f64,
  attack: f64,
  release: f64,
  share: f32,
  sampleRate: f64,
): void {
  const bare = run(new BareSubharmonic());
  bare.share = share;
  bare.generator.configure(inputHz, outputHz, attack, release, sampleRate);
}

/** Returns the byte address of the weights: `length` floats, each 1 at first. */
export function startMedian(length: i32, feedback: i32, removesPeaks: bool, leak: f32): usize {
  const median = runBare(new Median());
  median.length = length;
  median.feedback = feedback;
  median.removesPeaks = removesPeaks;
  median.leak = leak;
  median.reset();
  return changetype<usize>(median.weights);
}

export function startNlfilt(a: f64, b: f64, d: f64, c: f64, delay: f32): void {
  const filter = runBare(new Nlfilt());
  filter.configure(a, b, d, c);
  filter.delay = delay;
  filter.reset();
}

export function startBabylonian(range: f32): void {
  const filter = runBare(new Babylonian());
  filter.range = range;
  filter.reset();
}

export function startVolterra(form: LabVolterraForm, voicing: LabVolterraVoicing, even: f32, odd: f32): void {
  const series = runBare(new Volterra());
  series.form = form;
  series.setVoicing(voicing);
  series.even = even;
  series.odd = odd;
  series.reset();
}

export function startDynamicConvolution(voicing: LabDynamicVoicing, bias: f32): void {
  const convolution = runBare(new DynamicConvolution());
  convolution.setVoicing(voicing);
  convolution.bias = bias;
  convolution.reset();
}
