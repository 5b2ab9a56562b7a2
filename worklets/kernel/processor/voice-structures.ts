// The structures that a voice is made of, with nothing wrapped round them.
import { Curve, FilterShape, FilterStructure, FolderMode, FolderWave } from '../generated/table';
import { splat } from '../math/vector';
import { Bandpass, BandpassCoefficients } from '../structures/bandpass';
import { Biquad, Overload } from '../structures/biquad';
import { BiquadCoefficients, designBiquad } from '../structures/biquad-design';
import { applyCurve, CurveSettings } from '../structures/curves';
import { Folder, FolderSettings } from '../structures/folder';
import { Gru, GruWeights } from '../structures/gru';
import { run, Structure } from './structure';

const curveSettings = new CurveSettings();

class BareShaper extends Structure {
  curve: Curve = Curve.tanh;

  next(x: v128): v128 {
    return applyCurve(this.curve, x, curveSettings);
  }
}

export function startShaper(curve: Curve, alpha: f32, beta: f32, gap: f32): void {
  const shaper = run(new BareShaper());
  shaper.curve = curve;
  curveSettings.alpha = splat(alpha);
  curveSettings.beta = splat(beta);
  curveSettings.gap = splat(gap);
}

export function setDoubleSoft(
  upperLimit: f32,
  lowerLimit: f32,
  slope: f32,
  upperSkew: f32,
  lowerSkew: f32,
  width: f32,
): void {
  curveSettings.upperLimit = splat(upperLimit);
  curveSettings.lowerLimit = splat(lowerLimit);
  curveSettings.slope = splat(slope);
  curveSettings.upperSkew = splat(upperSkew);
  curveSettings.lowerSkew = splat(lowerSkew);
  curveSettings.width = splat(width);
}

class BareFolder extends Structure {
  mode: FolderMode = FolderMode.plain;
  wave: FolderWave = FolderWave.sine;
  settings: FolderSettings = new FolderSettings();
  private folder: Folder = new Folder();

  next(x: v128): v128 {
    return this.folder.tick(x, this.mode, this.wave, this.settings);
  }
}

export function startFolder(mode: FolderMode, wave: FolderWave, depth: f32, feedback: f32): void {
  const folder = run(new BareFolder());
  folder.mode = mode;
  folder.wave = wave;
  folder.settings.depth = splat(depth);
  folder.settings.feedback = splat(feedback);
}

class BareBiquad extends Structure {
  structure: FilterStructure = FilterStructure.linear;
  curve: Curve = Curve.tanh;
  coefficients: BiquadCoefficients = new BiquadCoefficients();
  private unscaled: Overload = new Overload();
  private biquad: Biquad = new Biquad();

  next(x: v128): v128 {
    return this.biquad.tick(x, this.structure, this.curve, this.coefficients, this.unscaled, this.unscaled);
  }
}

export function startBiquad(
  structure: FilterStructure,
  shape: FilterShape,
  cycles: f32,
  q: f32,
  gainDb: f32,
  curve: Curve,
): void {
  const biquad = run(new BareBiquad());
  biquad.structure = structure;
  biquad.curve = curve;
  designBiquad(biquad.coefficients, shape, splat(cycles), splat(q), splat(gainDb));
}

class BareGru extends Structure {
  weights: GruWeights = new GruWeights();
  private gru: Gru = new Gru();

  next(x: v128): v128 {
    return this.gru.tick(x, this.weights);
  }
}

export function startGru(wf: f32, uf: f32, bf: f32, wh: f32, uh: f32): void {
  run(new BareGru()).weights.set(splat(wf), splat(uf), splat(bf), splat(wh), splat(uh));
}

class BareBandpass extends Structure {
  isRinging: bool = false;
  curve: Curve = Curve.tanh;
  coefficients: BandpassCoefficients = new BandpassCoefficients();
  private bandpass: Bandpass = new Bandpass();

  next(x: v128): v128 {
    if (this.isRinging) return this.bandpass.tickRinging(x, this.curve, this.coefficients);
    return this.bandpass.tickChaos(x, this.curve, this.coefficients);
  }
}

export function startBandpass(isRinging: bool, cycles: f32, q: f32, gain: f32, curve: Curve): void {
  const bandpass = run(new BareBandpass());
  bandpass.isRinging = isRinging;
  bandpass.curve = curve;
  bandpass.coefficients.design(splat(cycles), splat(q), splat(gain));
}
