// This puts a transport on each context. Only Tone's classes import it, and the build drops those that go unused.
import 'tone/build/esm/core/clock/Transport.js';
import { Studio } from './app/studio';
import { messageOf } from './common/notices';
import { addFont } from './ui/font';
import { keepOffline } from './ui/offline';
import { Instrument } from './ui/shell/instrument';

const studio = new Studio({ surface: window, embedded: false });

/** Each part explains the failures that it expects. Any other must not pass in silence either. */
function showFault(error: unknown): void {
  studio.notices.show({
    kind: 'error',
    topic: 'fault',
    text: 'Something went wrong in Crease. If it misbehaves, reload the page.',
    details: [messageOf(error)],
  });
}

// Errors from extensions and from resize observers come with no error object, and are not ours to report.
addEventListener('error', ({ error }) => error && showFault(error));
addEventListener('unhandledrejection', ({ reason }) => showFault(reason));
addFont();
document.body.append(Object.assign(new Instrument(), { studio }));
if (import.meta.env.PROD) void keepOffline(studio.notices);
