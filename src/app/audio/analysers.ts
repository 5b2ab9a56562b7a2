import type { ToneAudioNode } from 'tone';

const FFT_SIZE = 4096;

export interface Analysers {
  left: AnalyserNode;
  right: AnalyserNode;
}

/** Listens to each side of a stereo node. */
export function analyse(node: ToneAudioNode): Analysers {
  const splitter = node.context.createChannelSplitter(2);
  node.connect(splitter);
  const [left, right] = [0, 1].map((side) => {
    const analyser = node.context.createAnalyser();
    analyser.fftSize = FFT_SIZE;
    // An analyser's own smoothing goes by calls, not by time, and would bring back a spectrum from before a rest.
    analyser.smoothingTimeConstant = 0;
    splitter.connect(analyser, side);
    return analyser;
  });
  return { left, right };
}
