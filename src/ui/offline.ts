import type { Notices } from '../common/notices';

/**
 * Keeps the app for use offline. A new version waits until every tab has closed or the player
 * asks for it, so an update never stops the music.
 */
export async function keepOffline(notices: Notices): Promise<void> {
  // There is no service worker over plain HTTP or in some private windows. The app works without one.
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;

  const offerUpdate = (): void => {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    notices.show({
      kind: 'info',
      topic: 'update',
      text: 'A new version is ready. It starts the next time you open Crease.',
      actions: [{ label: 'Restart now', run: () => restartWith(waiting) }],
    });
  };
  const awaitInstall = (): void => registration.installing?.addEventListener('statechange', offerUpdate);
  registration.addEventListener('updatefound', awaitInstall);
  awaitInstall();
  offerUpdate();
}

function restartWith(worker: ServiceWorker): void {
  // Another tab may have let it take over already.
  if (worker.state !== 'installed') location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  worker.postMessage({ type: 'SKIP_WAITING' });
}
