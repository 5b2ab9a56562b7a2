import type { Browser, JSHandle } from 'playwright-core';
import { launchChromium } from '../test/support/browser';
import type { Benchmarks } from './page/main';

/** Runs `work` in a fresh browser, so that nothing is left over from another measurement. */
export async function inPage<Result>(
  url: string,
  work: (page: JSHandle<Benchmarks>, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    return await work(await page.evaluateHandle<Benchmarks>('benchmarks'), browser);
  } finally {
    await browser.close();
  }
}
