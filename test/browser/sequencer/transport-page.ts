// Runs in a page: plays a song on the real Transport of an offline context, and renders what it scheduled.
import { OfflineContext } from 'tone';
import { render } from '../../../src/render';
import { TransportClock } from '../../../src/sequencer/beat-clock';
import { nextTurn } from '../../../src/sequencer/passes';
import { Playback } from '../../../src/sequencer/playback';

/** `tempos` are taken one at each pump, 50 ms apart, as from a hand on the knob. */
async function schedule({ song, seconds, tempos = [] }) {
  const context = new OfflineContext(1, seconds, 8000);
  const events = [];
  const stage = { play: (more) => events.push(...more), tempo: (event) => events.push(event), pulse() {} };
  const order = (previous) => nextTurn(song, 0, previous);
  const start = { time: 0.05, beat: 0, tempo: song.tempo };
  const playback = new Playback(new TransportClock(context), stage, () => song, order, start);
  let pumps = 0;
  context.on('tick', () => {
    if (context.currentTime < pumps * 0.05) return;
    playback.pump();
    playback.setTempo(tempos[pumps++] ?? playback.tempo);
  });
  await context.render(false);
  return events;
}

Object.assign(window, { schedule, render });
