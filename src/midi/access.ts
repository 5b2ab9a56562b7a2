import type { WebMidi as Library } from 'webmidi';

export type WebMidi = typeof Library;

/** Why there is no MIDI, in words for the player. */
export class MidiUnavailable extends Error {
  constructor(
    readonly reason: 'missing' | 'refused' | 'failed',
    message: string,
  ) {
    super(message);
  }
}

const REFUSALS = ['SecurityError', 'NotAllowedError'];

// WEBMIDI.js is one object for the whole page, and enabling it twice at once would give it two sets of
// ports. It is never disabled, since another instrument or the host page may be using it.
let pending: Promise<WebMidi> | undefined;

/** Asks for MIDI without SysEx. Rejects with `MidiUnavailable`; a later call asks again. */
export function openMidi(): Promise<WebMidi> {
  pending ??= enable().finally(() => {
    pending = undefined;
  });
  return pending;
}

async function enable(): Promise<WebMidi> {
  if (!navigator.requestMIDIAccess) throw new MidiUnavailable('missing', whyMissing());
  try {
    const { WebMidi } = await import('webmidi');
    await WebMidi.enable({ sysex: false }).catch((error) => {
      // It also rejects when one port will not open, as when another program on Windows holds it.
      if (!WebMidi.enabled) throw error;
    });
    return WebMidi;
  } catch (error) {
    throw explain(error as Error);
  }
}

function whyMissing(): string {
  return globalThis.isSecureContext === false
    ? 'Browsers offer MIDI only to pages on https or localhost.'
    : 'This browser has no Web MIDI. Chrome, Edge and Firefox have it.';
}

function explain({ name, message }: Error): MidiUnavailable {
  if (REFUSALS.includes(name)) {
    return new MidiUnavailable(
      'refused',
      'The browser refused access to MIDI. Connect your device, and allow MIDI in the site’s permissions.',
    );
  }
  return new MidiUnavailable(
    'failed',
    `MIDI failed to start (${message}). Close other programs that use your device, or plug it in again.`,
  );
}
