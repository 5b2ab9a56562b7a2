import { connectSeries, Delay } from 'tone';
import type { ParameterValues } from '../../patch/parameters';
import { Room, type RoomShape } from './room';
import { type Place, SpaceEffect } from './space-effect';

/** Time constants: the old room lingers while a new one fills, but not after a panic. */
const HANDOVER_SECONDS = 0.08;
const PANIC_SECONDS = 0.008;
const TIME_CONSTANTS_TO_SILENCE = 10;
/** A dragged knob gets a new room this often, since each takes milliseconds to make. */
const REBUILD_SECONDS = 0.25;

function shapeOf(values: ParameterValues): RoomShape {
  return { decay: values['reverb.decay'], damping: values['reverb.damping'] };
}

/**
 * A convolution reverb. Tone's `Reverb` is the same convolver with a response of random white noise,
 * which differs in each render and has no damping, so this one brings its own response.
 */
export class ReverbEffect extends SpaceEffect<'reverb'> {
  private readonly send = this.filter('lowpass', 'tone');
  private readonly wet = this.gain('wet');
  private room: Room;
  private readonly closing = new Set<Room>();
  private wanted: RoomShape;
  private isResting = false;
  private isDisposed = false;

  constructor(place: Place, values: ParameterValues) {
    super('reverb', place);
    const preDelay = this.own(new Delay({ context: this.context }));
    this.drive(preDelay.delayTime, 'time');
    connectSeries(this.tap(preDelay), this.gain('send'), this.filter('highpass', 'lowCut'), this.send);
    this.wanted = shapeOf(values);
    this.room = new Room(this.context, this.send, this.wet, this.wanted, 0);
    this.wet.connect(place.sink);
  }

  override update(values: ParameterValues, time?: number): void {
    this.wanted = shapeOf(values);
    if (time !== undefined && this.isStale)
      this.moveRoom(Math.max(time, this.context.currentTime), HANDOVER_SECONDS);
    else this.catchUp();
  }

  override dispose(): void {
    this.isDisposed = true;
    for (const room of [this.room, ...this.closing]) room.dispose();
    super.dispose();
  }

  private get isStale(): boolean {
    return this.wanted.decay !== this.room.shape.decay || this.wanted.damping !== this.room.shape.damping;
  }

  private catchUp(): void {
    if (this.isResting || !this.isStale) return;
    this.moveRoom(this.context.currentTime, HANDOVER_SECONDS);
    this.isResting = true;
    this.after(REBUILD_SECONDS, () => {
      this.isResting = false;
      this.catchUp();
    });
  }

  protected override clear(): void {
    // An offline graph cannot change once it renders.
    if (this.context.isOffline) return;
    const now = this.context.currentTime;
    for (const room of this.closing) room.close(now, PANIC_SECONDS);
    // Controllers send a panic on all 16 channels, and one new room does for them all.
    if (Math.abs(now - this.room.openTime) > HANDOVER_SECONDS) this.moveRoom(now, PANIC_SECONDS);
  }

  private moveRoom(time: number, seconds: number): void {
    const old = this.room;
    old.close(time, seconds);
    this.closing.add(old);
    this.room = new Room(this.context, this.send, this.wet, this.wanted, time);
    this.after(time - this.context.currentTime + seconds * TIME_CONSTANTS_TO_SILENCE, () => {
      this.closing.delete(old);
      old.dispose();
    });
  }

  private after(seconds: number, action: () => void): void {
    if (!this.context.isOffline) this.context.setTimeout(() => this.isDisposed || action(), seconds);
  }
}
