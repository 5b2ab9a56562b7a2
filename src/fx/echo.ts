export const LONGEST_ECHO_SECONDS = 6;

/** The time between synced echoes. One that the delay line cannot hold is halved, so it stays in time. */
export function echoSeconds(beats: number, tempo: number): number {
  const seconds = (beats * 60) / tempo;
  return seconds / 2 ** Math.max(0, Math.ceil(Math.log2(seconds / LONGEST_ECHO_SECONDS)));
}
