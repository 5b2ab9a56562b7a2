import { messageOf } from '../common/notices';

const BLOCKED = 'The browser does not let this page store anything. Allow site data for it in the settings.';

const EXPLANATIONS: Record<string, string> = {
  QuotaExceededError:
    "The browser's storage is full. Free some disk space, or delete what you no longer need.",
  SecurityError: BLOCKED,
  NotAllowedError: BLOCKED,
  TimeoutError: "The browser's storage does not answer. Close any other Crease tabs, and try again.",
  VersionError: 'A newer version of Crease has taken over the library. Reload this page to get it.',
};

/** Puts a failure of IndexedDB into a player's words. */
export function storageError(cause: unknown): Error {
  const explanation = globalThis.indexedDB ? cause instanceof Error && EXPLANATIONS[cause.name] : BLOCKED;
  return new Error(explanation || `The browser's storage failed: ${messageOf(cause)}`, { cause });
}
