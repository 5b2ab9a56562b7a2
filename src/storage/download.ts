const MAX_STEM_LENGTH = 60;
const REVOKE_AFTER_MS = 60_000;

/** A file name that every system takes, made from a player's text. `extension` includes its dot. */
export function fileName(title: string, extension: string): string {
  const plain = title.replace(/[\p{C}<>:"/\\|?*\s]+/gu, ' ');
  const stem = [...plain.replace(/^[ .]+/, '')]
    .slice(0, MAX_STEM_LENGTH)
    .join('')
    .replace(/[ .]+$/, '');
  const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${reservedOnWindows ? '_' : ''}${stem || 'Untitled'}${extension}`;
}

/** Hands a file to the browser to save. */
export function download(name: string, contents: BlobPart | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  // The browser may not read it until the player has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
