// These functions run in the page, so each uses nothing outside itself but types.
import type { Studio } from '../../src/app/studio';

/** Something that went wrong, and the `Date.now()` at which it was seen. */
interface LogEntry {
  date: number;
  text: string;
}

interface SoakWindow {
  fakeMidi: { send(data: number[]): void };
  output: { context: AudioContext & { playbackStats?: { underrunEvents: number } } };
  soak: { messages: number; presets: number; underrunLog: LogEntry[]; stop(): void };
  watchdog: MessagePort;
  song: { notes: number; late: LogEntry[]; longestRest: number; lastNote: number };
}

/** Counts the non-finite samples that leave the instrument, and keeps their peak. */
export async function startWatchdog({ audio }: Studio): Promise<void> {
  const source = `globalThis.registerProcessor('watchdog', class extends AudioWorkletProcessor {
    found = new Float64Array(2);
    constructor() { super(); this.port.onmessage = () => this.port.postMessage(this.found); }
    process(inputs) {
      for (let side = 0; side < inputs[0].length; side++) for (let n = 0; n < 128; n++) {
        const level = Math.abs(inputs[0][side][n]);
        if (!(level < Infinity)) this.found[0]++; else if (level > this.found[1]) this.found[1] = level;
      }
      return true;
    }
  });`;
  const { context, synth } = audio;
  if (!context || !synth) throw new Error('Audio has not started.');
  await context.addAudioWorkletModule(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const node = context.createAudioWorkletNode('watchdog', { numberOfOutputs: 0 });
  synth.connect(node);
  (window as unknown as SoakWindow).watchdog = node.port;
}

export function readWatchdog(): Promise<{ nonFinite: number; peak: number }> {
  const { watchdog } = window as unknown as SoakWindow;
  return new Promise((resolve) => {
    watchdog.onmessage = ({ data: [nonFinite, peak] }) => resolve({ nonFinite, peak });
    watchdog.postMessage('report');
  });
}

/** Follows the notes that `source` hands to the engine, to show that a song plays throughout, and in time. */
export function followSong({ audio: { player } }: Studio, source: number): void {
  const page = window as unknown as SoakWindow;
  const { context } = page.output;
  const song: SoakWindow['song'] = { notes: 0, late: [], longestRest: 0, lastNote: context.currentTime };
  const schedule = player.schedule.bind(player);
  player.schedule = (events) => {
    schedule(events);
    for (const event of events) {
      if (!('data' in event) || event.source !== source || event.data[0] >> 4 !== 9) continue;
      song.notes++;
      const lateMs = 1000 * (context.currentTime - event.time);
      if (lateMs > 0)
        song.late.push({ date: Date.now(), text: `note ${song.notes}, by ${lateMs.toFixed()} ms` });
      song.longestRest = Math.max(song.longestRest, event.time - song.lastNote);
      song.lastNote = event.time;
    }
  };
  page.song = song;
}

export function readSong(): Omit<SoakWindow['song'], 'lastNote'> {
  const { song, output } = window as unknown as SoakWindow;
  return { ...song, longestRest: Math.max(song.longestRest, output.context.currentTime - song.lastNote) };
}

/** Plays a demo song, about 350 MIDI messages a second over it, and another preset every three seconds. */
export async function startLoad({ sequencer, library, sound }: Studio): Promise<void> {
  const page = window as unknown as SoakWindow;
  const keys: number[] = [];
  let tick = 0;
  const send = (...data: number[]): void => {
    page.fakeMidi.send(data);
    page.soak.messages++;
  };
  const perform = (): void => {
    const sweep = Math.round(63.5 + 63.5 * Math.sin(++tick / 50));
    send(0xb0, 1, sweep);
    send(0xe0, 0, sweep);
    send(0xd0, 127 - sweep);
    if (tick % 100 === 0) send(0xb0, 64, tick % 400 === 0 ? 127 : 0);
    if (tick % 5 > 0) return;
    keys.push(36 + ((tick * 7) % 53));
    send(0x90, keys[keys.length - 1], 40 + (tick % 87));
    for (const key of keys.splice(0, keys.length - 6)) send(0x80, key, 0);
  };
  const { context } = page.output;
  let underruns = context.playbackStats?.underrunEvents ?? 0;
  const changePreset = (): void => {
    const added = (context.playbackStats?.underrunEvents ?? 0) - underruns;
    underruns += added;
    // The count lags by up to a second.
    const text = `${added} by ${context.currentTime.toFixed()} s, in or just before ${sound.preset.name}`;
    if (added > 0) page.soak.underrunLog.push({ date: Date.now(), text });
    library.step(1);
    page.soak.presets++;
  };

  await sequencer.songs.playDemo(0);
  const timers = [setInterval(perform, 8), setInterval(changePreset, 3000)];
  const stop = (): void => {
    for (const timer of timers) clearInterval(timer);
    for (const key of keys) send(0x80, key, 0);
    send(0xb0, 64, 0);
    sequencer.stop();
    // Init has a short release and no arpeggiator, and sustains any note that is still held.
    library.openInit();
  };
  page.soak = { messages: 0, presets: 0, underrunLog: [], stop };
}

export function stopLoad(): Omit<SoakWindow['soak'], 'stop'> {
  const { stop, ...counts } = (window as unknown as SoakWindow).soak;
  stop();
  return counts;
}

/** Starts and ends notes at 10,000 messages a second. Resolves with the rate that it reached. */
export async function flood(seconds: number): Promise<number> {
  const { fakeMidi } = window as unknown as SoakWindow;
  const keyOf = (note: number): number => 30 + (note % 60);
  const start = performance.now();
  const elapsedMs = (): number => performance.now() - start;
  let notes = 0;
  fakeMidi.send([0x90, keyOf(notes), 100]);
  while (elapsedMs() < 1000 * seconds) {
    for (const due = 5 * elapsedMs(); notes < due; notes++) {
      fakeMidi.send([0x90, keyOf(notes + 1), 100]);
      fakeMidi.send([0x80, keyOf(notes), 0]);
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  fakeMidi.send([0x80, keyOf(notes), 0]);
  return Math.round((2000 * notes) / elapsedMs());
}

/** Switches on every stage and effect, and holds a chord. */
export function holdChord({ sound }: Studio): void {
  const switches = Object.keys(sound.values).filter((id) => id.endsWith('.on') && id !== 'arp.on');
  const parameters = Object.fromEntries(switches.map((id) => [id, true]));
  sound.edit('Everything on', {
    parameters,
    routes: [{ source: 'lfo1', target: 'filter.cutoff', amount: 0.2 }],
  });
  for (const key of [48, 55, 60, 64, 67, 71])
    (window as unknown as SoakWindow).fakeMidi.send([0x90, key, 100]);
}

/** Runs a context that does next to nothing, to show the underruns that the machine has by itself. */
export async function startIdleContext(): Promise<void> {
  const context = new AudioContext({ latencyHint: 'interactive' });
  const tone = new OscillatorNode(context);
  tone.connect(new GainNode(context, { gain: 0.001 })).connect(context.destination);
  tone.start();
  await context.resume();
  Object.assign(window, { output: { context } });
}

export function countUnderruns(): number {
  const { playbackStats } = (window as unknown as SoakWindow).output.context;
  if (!playbackStats) throw new Error('This Chromium has no AudioContext.playbackStats.');
  return playbackStats.underrunEvents;
}
