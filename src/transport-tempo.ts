import type { BaseContext } from 'tone';
import type { TempoEvent } from './voice/player';

/**
 * Reports the tempo of a context's Transport now and whenever it changes, with the song position while
 * it runs. Returns a function that stops.
 */
export function followTransport(context: BaseContext, report: (event: TempoEvent) => void): () => void {
  const { transport } = context;
  let lastTempo = Number.NaN;

  const announce = (time: number, isRunning: boolean): void => {
    lastTempo = transport.bpm.getValueAtTime(time);
    report({
      time,
      tempo: lastTempo,
      beat: isRunning ? transport.getTicksAtTime(time) / transport.PPQ : undefined,
    });
  };
  const onStart = (time: number): void => announce(time, true);
  const onStop = (time: number): void => announce(time, false);
  const onTick = (): void => {
    const time = context.now();
    if (transport.bpm.getValueAtTime(time) !== lastTempo) announce(time, transport.state === 'started');
  };

  announce(context.immediate(), transport.state === 'started');
  context.on('tick', onTick);
  transport.on('start', onStart).on('stop', onStop).on('pause', onStop);
  return () => {
    context.off('tick', onTick);
    transport.off('start', onStart).off('stop', onStop).off('pause', onStop);
  };
}
