import type { Input, MessageEvent, Output } from 'webmidi';
import { Observable } from '../common/observable';
import { SOURCE, SOURCE_COUNT } from '../voice/player';
import { type MidiUnavailable, openMidi, type WebMidi } from './access';
import type { Send } from './output';

export interface InputPort {
  /** Settings know a port by name, since some systems number the ids in the order of plugging in. */
  readonly name: string;
  /** The `SOURCE` that its messages play as. */
  readonly source: number;
  /** Whether it would not open. */
  readonly busy: boolean;
}

export interface OutputPort {
  readonly name: string;
  readonly send: Send;
}

export interface PortListener {
  /** `timestamp` is on the clock of `performance.now()`. */
  message(data: Uint8Array, port: InputPort, timestamp: number): void;
  unplugged(port: InputPort): void;
}

export type MidiState = 'off' | 'asking' | 'ready' | MidiUnavailable['reason'];

const PORT_SOURCES = Array.from(
  { length: SOURCE_COUNT - SOURCE.firstPort },
  (_, at) => SOURCE.firstPort + at,
);

/** One instrument's view of the MIDI ports, kept up as they come and go. */
export class Ports extends Observable {
  state: MidiState = 'off';
  /** Why there is no MIDI, and what to do about it. */
  problem = '';
  private midi: WebMidi | undefined;
  private readonly attached = new Map<Input, { port: InputPort; detach(): void }>();
  private readonly senders = new Map<Output, OutputPort>();
  private closed = false;

  constructor(private readonly listener: PortListener) {
    super();
  }

  get inputs(): InputPort[] {
    return [...this.attached.values()].map(({ port }) => port);
  }

  get outputs(): OutputPort[] {
    return [...this.senders.values()];
  }

  /** Asks for access, or asks again, and retries any busy input. Never rejects: see `state`. */
  async connect(): Promise<void> {
    this.state = 'asking';
    this.changed();
    try {
      const midi = await openMidi();
      await Promise.allSettled(midi.inputs.map((input) => input.open()));
      if (this.closed) return;
      if (!this.midi) midi.addListener('portschanged', this.refresh);
      this.midi = midi;
      [this.state, this.problem] = ['ready', ''];
    } catch (error) {
      const { reason, message } = error as MidiUnavailable;
      [this.state, this.problem] = [reason, message];
    }
    this.refresh();
  }

  close(): void {
    this.closed = true;
    this.midi?.removeListener('portschanged', this.refresh);
    this.midi = undefined;
    this.refresh();
  }

  private readonly refresh = (): void => {
    const inputs = this.midi?.inputs.filter(isPlugged) ?? [];
    for (const [input, { detach }] of this.attached) if (!inputs.includes(input)) detach();
    for (const input of inputs) if (!this.attached.has(input)) this.attach(input);

    const outputs = this.midi?.outputs.filter(isPlugged) ?? [];
    for (const output of this.senders.keys()) if (!outputs.includes(output)) this.senders.delete(output);
    for (const output of outputs.filter((found) => !this.senders.has(found))) {
      this.senders.set(output, { name: freeName(output, this.outputs), send: senderTo(output) });
    }
    this.changed();
  };

  /** Inputs beyond the number of sources are left out until another is unplugged. */
  private attach(input: Input): void {
    const source = PORT_SOURCES.find((free) => this.inputs.every((port) => port.source !== free));
    if (source === undefined) return;
    const port: InputPort = {
      name: freeName(input, this.inputs),
      source,
      get busy() {
        return input.connection === 'closed';
      },
    };
    const hear = ({ message, timestamp }: MessageEvent) =>
      this.listener.message(message.rawData, port, timestamp);
    // WEBMIDI.js reports the loss of a port that is not open on the port alone.
    input.addListener('disconnected', this.refresh);
    input.addListener('midimessage', hear);
    const detach = () => {
      input.removeListener('disconnected', this.refresh);
      input.removeListener('midimessage', hear);
      this.attached.delete(input);
      this.listener.unplugged(port);
    };
    this.attached.set(input, { port, detach });
  }
}

function isPlugged(port: Input | Output): boolean {
  return port.state === 'connected';
}

/** Two of one model have the same name, so the second becomes "Name (2)". */
function freeName(port: Input | Output, others: readonly { name: string }[]): string {
  const base = port.name || 'Unnamed port';
  let name = base;
  for (let count = 2; others.some((other) => other.name === name); count++) name = `${base} (${count})`;
  return name;
}

/** Sending to an unplugged port throws, and its state may change before the event that says so. */
function senderTo(output: Output): Send {
  return (data, timestamp) => {
    if (isPlugged(output)) output.send(data, { time: Math.max(0, timestamp) });
  };
}
