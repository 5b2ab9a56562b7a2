/** Runs in the page before its own scripts, and keeps the last moments of what reaches the audio destination. */
export function tapOutput() {
  const TAP_SAMPLES = 32768;
  const taps = new Map();
  const { connect, disconnect } = AudioNode.prototype;

  const tapOf = (target) => {
    if (!(target instanceof AudioDestinationNode && target.context instanceof AudioContext)) return undefined;
    const { context } = target;
    if (!taps.has(context)) {
      const input = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
      const analyser = new AnalyserNode(context, { fftSize: TAP_SAMPLES });
      connect.call(input, analyser, 0);
      taps.set(context, { input, analyser });
    }
    return taps.get(context).input;
  };
  AudioNode.prototype.connect = function (target, ...ports) {
    const tap = tapOf(target);
    if (tap) connect.call(this, tap, ports[0] ?? 0);
    return connect.call(this, target, ...ports);
  };
  AudioNode.prototype.disconnect = function (...args) {
    disconnect.apply(this, args);
    const tap = tapOf(args[0]);
    if (tap) disconnect.call(this, tap);
  };

  // Importing Tone makes a context of its own, so the one that has run a worklet node is the one that counts.
  let playing: BaseAudioContext | undefined;
  window.AudioWorkletNode = new Proxy(AudioWorkletNode, {
    construct(target, args, newTarget) {
      if (args[0] instanceof AudioContext) playing = args[0];
      return Reflect.construct(target, args, newTarget);
    },
  });

  const latest = (seconds) => {
    const samples = new Float32Array(TAP_SAMPLES);
    taps.get(playing)?.analyser.getFloatTimeDomainData(samples);
    return [...samples.slice(-Math.round(seconds * (playing?.sampleRate ?? 1)))];
  };

  /** Joins overlapping reads. A page that stalls for longer than the tap holds leaves a gap. */
  const next = async (seconds) => {
    let samples = [];
    let read = playing.currentTime;
    const length = Math.round(seconds * playing.sampleRate);
    const step = Math.min(seconds, TAP_SAMPLES / 2 / playing.sampleRate);
    while (samples.length < length) {
      while (playing.currentTime < read + step) await new Promise((resolve) => setTimeout(resolve, 10));
      const now = playing.currentTime;
      samples = samples.concat(latest(now - read));
      read = now;
    }
    return { samples: samples.slice(0, length), sampleRate: playing.sampleRate };
  };

  window.output = {
    latest,
    next,
    get context() {
      return playing;
    },
  };
}
