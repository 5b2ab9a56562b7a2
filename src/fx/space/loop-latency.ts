const PROBE_RATE = 48000;
const PROBE_DELAY_FRAMES = 256;

let measured: Promise<number> | undefined;

/**
 * How many samples the browser adds to each pass round a feedback loop: a quantum in Chromium, and none
 * in Firefox. Left in, it would make each echo later than the last. It is measured once, on a tiny loop.
 */
export function loopLatencyFrames(): Promise<number> {
  measured ??= measure();
  return measured;
}

async function measure(): Promise<number> {
  const context = new OfflineAudioContext(1, 3 * PROBE_DELAY_FRAMES, PROBE_RATE);
  const step = new ConstantSourceNode(context);
  const line = new DelayNode(context, { delayTime: PROBE_DELAY_FRAMES / PROBE_RATE });
  const loop = step.connect(line).connect(new GainNode(context));
  loop.connect(context.destination);
  loop.connect(new GainNode(context)).connect(line);
  step.start();
  // The output climbs by 1 with each pass.
  const stairs = (await context.startRendering()).getChannelData(0);
  return Math.max(0, stairs.findIndex((level) => level > 1.5) - 2 * PROBE_DELAY_FRAMES);
}
