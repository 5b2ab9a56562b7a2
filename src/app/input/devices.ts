import { AudioClock } from '../../midi/clock/audio-clock';
import { MidiOutput } from '../../midi/output';
import { type InputPort, Ports } from '../../midi/ports';
import { isSystem } from '../../voice/message';
import { Part } from '../part';
import type { Settings } from '../settings/format';
import { Activity } from './activity';
import { ClockIn } from './clock-in';

const TOPIC = 'midi';
const GESTURES = ['pointerdown', 'keydown', 'click'];

/** The MIDI equipment: asks for it, and lets through what the settings allow, in both directions. */
export class Devices extends Part {
  readonly ports = new Ports({
    message: (data, port, timestamp) => this.hear(data, port, timestamp),
    unplugged: (port) => this.release(port),
  });
  readonly activity = new Activity();
  private readonly clock = new AudioClock(() => this.studio.audio.context?.rawContext);
  readonly clockIn = new ClockIn(this.clock);
  readonly output = new MidiOutput(this.clock);

  override start(): void {
    const { surface } = this.studio.options;
    const askOnce = () => this.ports.state === 'off' && this.connect();
    this.listen(surface, GESTURES, askOnce, { capture: true });
    this.onDispose(() => this.ports.close());
    this.onDispose(this.ports.subscribe(() => this.routeOutput()));
    // A synthesizer on the output would hold its notes for ever once the page had gone.
    const stopOutput = () => this.output.stop();
    this.listen(window, ['pagehide'], stopOutput);
    this.onDispose(stopOutput);
    this.followSettings();
  }

  /** Asks for MIDI, and says why if there is none. */
  async connect(): Promise<void> {
    const { notices } = this.studio;
    await this.ports.connect();
    if (this.ports.state === 'ready') return notices.dismiss(TOPIC);
    notices.show({
      kind: 'info',
      topic: TOPIC,
      text: `${this.ports.problem} The screen and computer keys still play.`,
      actions: [{ label: 'Try MIDI again', run: () => this.connect() }],
    });
  }

  isOn({ name }: InputPort): boolean {
    return !this.studio.settings.values.mutedInputs.includes(name);
  }

  setOn({ name }: InputPort, on: boolean): void {
    this.studio.settings.update(({ mutedInputs }) => ({
      mutedInputs: [...mutedInputs.filter((muted) => muted !== name), ...(on ? [] : [name])],
    }));
  }

  private followSettings(): void {
    const { settings, audio } = this.studio;
    const follow = (pick: (values: Settings) => unknown[], apply: () => void) =>
      this.onDispose(settings.follow(pick, apply));
    const releaseEach = (ports: InputPort[]) => {
      for (const port of ports) this.release(port);
    };
    follow(
      ({ mutedInputs }) => [mutedInputs],
      () => releaseEach(this.ports.inputs.filter((port) => !this.isOn(port))),
    );
    follow(
      ({ channel }) => [channel],
      () => {
        for (const { source } of this.ports.inputs) this.studio.input.release(source);
      },
    );
    follow(
      ({ clockIn }) => [clockIn],
      () => {
        for (const { source } of this.ports.inputs) this.clockIn.release(source);
      },
    );
    follow(
      ({ mpe }) => [mpe],
      () => audio.setMpe(settings.values.mpe.lower, settings.values.mpe.upper),
    );
    this.onDispose(settings.subscribe(() => this.routeOutput()));
  }

  private routeOutput(): void {
    const { outputPort, outputChannel, notesOut, clockOut } = this.studio.settings.values;
    const send = this.ports.outputs.find(({ name }) => name === outputPort)?.send;
    this.output.setRoute({ send, channel: outputChannel - 1, notes: notesOut, clock: clockOut });
  }

  private hear(data: Uint8Array, port: InputPort, timestamp: number): void {
    const { settings, input } = this.studio;
    // Clock and active sensing never stop, and would keep the light on.
    if (!isSystem(data)) this.activity.note(port.source);
    if (!this.isOn(port)) return;
    if (!isSystem(data)) input.playFromPort(data, port.source, timestamp);
    else if (settings.values.clockIn) this.clockIn.receive(data, port.source, timestamp);
  }

  private release({ source }: InputPort): void {
    this.clockIn.release(source);
    this.studio.input.release(source);
  }
}
