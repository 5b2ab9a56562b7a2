import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';

/** Small enough that a single object in each quantum would be sampled many times a second. */
const SAMPLING_BYTES = 128;
const CLOCK_CHECK_MS = 1000;

interface ProfileNode {
  callFrame: { functionName: string; lineNumber: number; columnNumber: number };
  selfSize: number;
  children: ProfileNode[];
}

export interface AudioThread {
  /** The bytes in use on its JavaScript heap, after a collection. */
  heapBytes(): Promise<number>;
  /** The bytes that it allocates while `work` runs, garbage included, by function. */
  allocations(work: () => Promise<unknown>): Promise<Map<string, number>>;
}

function addUp({ callFrame, selfSize, children }: ProfileNode, totals: Map<string, number>): void {
  // Several processors have functions of one name.
  const name = `${callFrame.functionName} (${callFrame.lineNumber + 1}:${callFrame.columnNumber + 1})`;
  if (selfSize > 0) totals.set(name, (totals.get(name) ?? 0) + selfSize);
  for (const child of children) addUp(child, totals);
}

/** Reaches the page's running AudioWorklet scope through Chromium's DevTools protocol. */
export async function inspectAudioThread(page: Page): Promise<AudioThread> {
  const session = await page.context().newCDPSession(page);
  const worklets: string[] = [];
  const waiting = new Map<number, (reply: { result: unknown; error?: { message: string } }) => void>();
  session.on('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
    if (targetInfo.type.includes('worklet')) worklets.push(sessionId);
  });
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const reply = JSON.parse(message);
    waiting.get(reply.id)?.(reply);
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });

  const call = <Result>(sessionId: string, method: string, params = {}): Promise<Result> =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result as Result),
      );
      session
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method, params }) })
        .catch(reject);
    });

  // Tone's context also has spare and finished offline contexts, whose clocks stand still.
  const readClock = (worklet: string) =>
    call<{ result: { value: number } }>(worklet, 'Runtime.evaluate', { expression: 'currentFrame' });
  const before = await Promise.all(worklets.map(readClock));
  await sleep(CLOCK_CHECK_MS);
  const after = await Promise.all(worklets.map(readClock));
  const running = worklets.find((_, index) => after[index].result.value > before[index].result.value);
  if (!running) throw new Error('The page has no running AudioWorklet.');

  return {
    async heapBytes() {
      await call(running, 'HeapProfiler.collectGarbage');
      return (await call<{ usedSize: number }>(running, 'Runtime.getHeapUsage')).usedSize;
    },
    async allocations(work) {
      await call(running, 'HeapProfiler.startSampling', {
        samplingInterval: SAMPLING_BYTES,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
      await work();
      const { profile } = await call<{ profile: { head: ProfileNode } }>(
        running,
        'HeapProfiler.stopSampling',
      );
      const totals = new Map<string, number>();
      addUp(profile.head, totals);
      return totals;
    },
  };
}
