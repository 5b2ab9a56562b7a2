// A virtual machine's host can take its cores away, which starves a busy page long before an idle one.
import { existsSync, readFileSync } from 'node:fs';

const STATISTICS = '/proc/stat';
/** The first line counts ticks: user, nice, system, idle, iowait, irq, softirq and steal. */
const STEAL = 7;
const READING_MS = 1000;

interface Reading {
  time: number;
  stolen: number;
  total: number;
}

function read(): Reading {
  const ticks = readFileSync(STATISTICS, 'utf8')
    .split(/\s+/, STEAL + 2)
    .slice(1)
    .map(Number);
  return { time: Date.now(), stolen: ticks[STEAL], total: ticks.reduce((sum, count) => sum + count) };
}

/** Starts watching. The result says how much of the cores' time was taken between two values of `Date.now()`. */
export function watchStolenTime(): (from: number, to: number) => string {
  if (!existsSync(STATISTICS)) return () => 'only Linux counts stolen CPU time';
  const readings = [read()];
  setInterval(() => readings.push(read()), READING_MS).unref();
  return (from, to) => {
    const first = readings.filter(({ time }) => time <= from).at(-1) ?? readings[0];
    const last = readings.find(({ time }) => time >= to) ?? read();
    return `${((100 * (last.stolen - first.stolen)) / (last.total - first.total)).toFixed(1)}% of CPU time stolen`;
  };
}
