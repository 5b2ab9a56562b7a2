import { CHANNEL_COUNT, DATA_CENTRE } from '../midi';
import { SOURCE, SOURCE_COUNT } from '../player';
import { Channel } from './channel';

const RPN = { bendRange: 0, fineTune: 1, coarseTune: 2, zone: 6 } as const;
const MASTER_BEND_RANGE = 2;
const MEMBER_BEND_RANGE = 48;
const LOWER_MASTER = 0;
const UPPER_MASTER = CHANNEL_COUNT - 1;
const MAX_MEMBERS = CHANNEL_COUNT - 1;

/** Every source's channels, with their registered parameters and MPE zones. */
export class Channels {
  /** Called when a controller on a port has set its zones. */
  onZones?: (lower: number, upper: number) => void;
  private readonly all = Array.from(
    { length: SOURCE_COUNT * CHANNEL_COUNT },
    (_, place) => new Channel(Math.floor(place / CHANNEL_COUNT), place % CHANNEL_COUNT),
  );
  private readonly lowerMembers = new Uint8Array(SOURCE_COUNT);
  private readonly upperMembers = new Uint8Array(SOURCE_COUNT);

  constructor() {
    const screen = this.get(SOURCE.screen, 0);
    // The computer keyboard has no wheels or pedals, so it borrows those on the screen.
    this.get(SOURCE.computerKeys, 0).master = screen;
    // The instrument has one mod wheel, which also moves a running pattern. Scores keep one for each channel.
    for (const channel of this.all) {
      if (channel.source !== SOURCE.api && channel.source !== SOURCE.file) channel.wheelHolder = screen;
    }
  }

  get(source: number, index: number): Channel {
    return this.all[source * CHANNEL_COUNT + index];
  }

  /** Sets the zones of every port by hand. */
  setPortZones(lower: number, upper: number): void {
    for (let source = SOURCE.firstPort; source < SOURCE_COUNT; source++) {
      this.arrange(source, lower, Math.min(upper, roomBeside(lower)));
    }
  }

  /** CC6. As the coarse half of a pair, it also clears the fine half. */
  enterCoarse(channel: Channel, value: number): void {
    if (channel.rpn === RPN.bendRange) this.setBendRange(channel, value);
    else if (channel.rpn === RPN.fineTune) channel.fineTune = value / DATA_CENTRE - 1;
    else if (channel.rpn === RPN.coarseTune) channel.coarseTune = value - DATA_CENTRE;
    else if (channel.rpn === RPN.zone) this.configureZone(channel, Math.min(value, MAX_MEMBERS));
  }

  /** CC38. */
  enterFine(channel: Channel, value: number): void {
    if (channel.rpn === RPN.bendRange) {
      const semitones = Number.isNaN(channel.bendRange) ? MASTER_BEND_RANGE : Math.floor(channel.bendRange);
      this.setBendRange(channel, semitones + Math.min(value, 99) / 100);
    } else if (channel.rpn === RPN.fineTune) {
      channel.fineTune = (Math.floor(channel.fineTune * DATA_CENTRE) + value / 128) / DATA_CENTRE;
    }
  }

  /** Forgets a source's zones, bend ranges and tuning, as before another file is played. */
  resetRegistered(source: number): void {
    this.arrange(source, 0, 0);
    for (let index = 0; index < CHANNEL_COUNT; index++) {
      const channel = this.get(source, index);
      channel.bendRange = Number.NaN;
      channel.fineTune = 0;
      channel.coarseTune = 0;
    }
  }

  /** All members of a zone share one range, whichever of them it is sent to. */
  private setBendRange(channel: Channel, semitones: number): void {
    if (channel.role === 'member') this.setMemberRange(channel.source, channel.master, semitones);
    else channel.bendRange = semitones;
  }

  private setMemberRange(source: number, master: Channel | undefined, semitones: number): void {
    for (let index = 0; index < CHANNEL_COUNT; index++) {
      const channel = this.get(source, index);
      if (channel.master === master) channel.bendRange = semitones;
    }
  }

  /** The zone set last takes the channels that it needs from the other. */
  private configureZone(master: Channel, members: number): void {
    const { source, index } = master;
    const room = roomBeside(members);
    if (index === LOWER_MASTER) this.arrange(source, members, Math.min(this.upperMembers[source], room));
    else if (index === UPPER_MASTER) this.arrange(source, Math.min(this.lowerMembers[source], room), members);
    else return;

    if (members > 0) master.bendRange = MASTER_BEND_RANGE;
    this.setMemberRange(source, master, MEMBER_BEND_RANGE);
    if (source >= SOURCE.firstPort) this.onZones?.(this.lowerMembers[source], this.upperMembers[source]);
  }

  private arrange(source: number, lower: number, upper: number): void {
    this.lowerMembers[source] = lower;
    this.upperMembers[source] = upper;
    for (let index = 0; index < CHANNEL_COUNT; index++) {
      const channel = this.get(source, index);
      if (lower > 0 && index <= lower) join(channel, this.get(source, LOWER_MASTER));
      else if (upper > 0 && index >= UPPER_MASTER - upper) join(channel, this.get(source, UPPER_MASTER));
      else join(channel, undefined);
    }
  }
}

/** How many members the other zone can have beside a zone of `members`. */
function roomBeside(members: number): number {
  return members === 0 ? MAX_MEMBERS : Math.max(0, MAX_MEMBERS - 1 - members);
}

/** Puts a channel in the zone of `master`, or in none. It keeps its bend range unless its place changes. */
function join(channel: Channel, master: Channel | undefined): void {
  const role = master === undefined ? 'plain' : master === channel ? 'master' : 'member';
  const followed = role === 'member' ? master : undefined;
  if (role === channel.role && followed === channel.master) return;
  channel.role = role;
  channel.master = followed;
  if (role === 'plain') channel.bendRange = Number.NaN;
  else channel.bendRange = role === 'master' ? MASTER_BEND_RANGE : MEMBER_BEND_RANGE;
}
