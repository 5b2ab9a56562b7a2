/** The status bytes of the system messages that Crease knows. */
export const SYSTEM = {
  sysEx: 0xf0,
  songPosition: 0xf2,
  clock: 0xf8,
  start: 0xfa,
  continue: 0xfb,
  stop: 0xfc,
} as const;

export const PULSES_PER_BEAT = 24;
/** Song position counts sixteenths. */
export const POSITIONS_PER_BEAT = 4;
