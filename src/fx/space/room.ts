import { type BaseContext, Convolver, connect, disconnect, ToneAudioBuffer } from 'tone';
import { writeRoomResponse } from './room-response';

export interface RoomShape {
  decay: number;
  damping: number;
}

/** The time constant with which a room starts to listen. */
const OPEN_SECONDS = 0.005;
const SIDE_SEEDS = [0x1ef7, 0x5167];

/** Tone's convolver with one response, between `source` and `sink`. A response cannot change, so rooms take turns. */
export class Room {
  private readonly convolver: Convolver;
  private readonly entry: GainNode;

  constructor(
    context: BaseContext,
    private readonly source: AudioNode,
    sink: AudioNode,
    readonly shape: RoomShape,
    readonly openTime: number,
  ) {
    const { sampleRate } = context;
    const buffer = context.createBuffer(2, Math.round(shape.decay * sampleRate), sampleRate);
    for (const [side, seed] of SIDE_SEEDS.entries())
      writeRoomResponse(buffer.getChannelData(side), sampleRate, shape.damping, seed);
    // Given to the constructor, the response would be normalised before that could be switched off.
    this.convolver = new Convolver({ context, normalize: false });
    this.convolver.buffer = new ToneAudioBuffer(buffer);

    this.entry = context.createGain();
    if (openTime > 0) {
      this.entry.gain.value = 0;
      this.entry.gain.setTargetAtTime(1, openTime, OPEN_SECONDS);
    }
    connect(source.connect(this.entry), this.convolver);
    this.convolver.connect(sink);
  }

  /** Lets the room die away from `time`, with a time constant of `seconds`. */
  close(time: number, seconds: number): void {
    this.entry.gain.setTargetAtTime(0, time, OPEN_SECONDS);
    this.convolver.output.gain.setTargetAtTime(0, time, seconds);
  }

  dispose(): void {
    disconnect(this.source, this.entry);
    this.entry.disconnect();
    this.convolver.dispose();
  }
}
