// Runs the voice engine in Node, as the voice worklet does in a browser. There is no bus.
import kernelBinary from '../../generated/voice-kernel';
import { lazyModule } from '../../src/common/kernel-module';
import { DEFAULT_VALUES } from '../../src/patch/parameters';
import { OVERSAMPLING } from '../../src/patch/quality';
import { byFrame, flatten, pack } from '../../src/voice/commands';
import { eventCommand, frameAt, patchCommands, settingCommand, valueCommands } from '../../src/voice/encode';
import { VoiceEngine } from '../../src/voice/engine/engine';
import { LAYOUT } from '../../src/voice/layout';
import { QUANTUM } from '../../src/voice/protocol';
import { createTelemetry, decodeTelemetry } from '../../src/voice/telemetry';

const loadKernel = lazyModule(kernelBinary);

export const noteOn = (time, key, velocity = 100, channel = 0) => ({
  time,
  data: [0x90 | channel, key, velocity],
});
export const noteOff = (time, key, channel = 0) => ({ time, data: [0x80 | channel, key, 0] });
export const control = (time, controller, value, channel = 0) => ({
  time,
  data: [0xb0 | channel, controller, value],
});
export const note = (start, end, key, velocity = 100, channel = 0) => [
  noteOn(start, key, velocity, channel),
  noteOff(end, key, channel),
];

/** `amount` runs from −1 to 1. */
export function bend(time, amount, channel = 0) {
  const value = Math.round(8192 + amount * (amount > 0 ? 8191 : 8192));
  return { time, data: [0xe0 | channel, value & 127, value >> 7] };
}

/** Beside PlayEvents: `{ time, set: values }`, `{ time, load: patch }` and `{ time, op, args }`. */
export function commandsOf(events, sampleRate) {
  return events.flat(Number.POSITIVE_INFINITY).flatMap((event) => {
    const frame = frameAt(event.time, sampleRate);
    if (event.set) return valueCommands(frame, event.set);
    if (event.load)
      return patchCommands(frame, { ...DEFAULT_VALUES, ...event.load.parameters }, event.load.routes ?? []);
    if ('op' in event) return [settingCommand(frame, event.op, ...(event.args ?? []))];
    return [eventCommand(event, sampleRate)];
  });
}

/** An engine that has `events` as its score, and can be sent more as it plays. */
export async function createEngine({
  parameters = {},
  routes = [],
  events = [],
  sampleRate = 48000,
  quality = 'standard',
} = {}) {
  const score = commandsOf([{ time: 0, load: { parameters, routes } }, ...events], sampleRate).sort(byFrame);
  const options = {
    module: await loadKernel(),
    layout: LAYOUT,
    oversampling: OVERSAMPLING[quality],
    score: pack(score),
  };
  const engine = new VoiceEngine(options, sampleRate);
  let frame = 0;

  const read = (write) => {
    const samples = new Float32Array(QUANTUM);
    write.call(engine, samples);
    return samples;
  };
  const telemetry = () => {
    const readings = createTelemetry();
    decodeTelemetry(read(engine.writeTelemetry), readings);
    return readings;
  };

  return {
    engine,
    telemetry,
    controlFrame: () => read(engine.writeControl),
    /** As through the worklet's port. */
    send: (...more) => engine.receive(flatten(commandsOf(more, sampleRate))),
    /** Renders on for at least `seconds`, in whole quanta. `voices` is how many sound at the end. */
    run(seconds) {
      const length = Math.ceil(Math.round(seconds * sampleRate) / QUANTUM) * QUANTUM;
      const [left, right] = [new Float32Array(length), new Float32Array(length)];
      for (let offset = 0; offset < length; offset += QUANTUM, frame += QUANTUM) {
        engine.render(frame);
        left.set(engine.left, offset);
        right.set(engine.right, offset);
      }
      return { left, right, sampleRate, voices: telemetry().voices };
    },
  };
}

/** Renders `events` for `seconds`: `{ left, right, sampleRate, voices }`. */
export async function play({ seconds, ...options }) {
  return (await createEngine(options)).run(seconds);
}
