// A link holds a whole preset in its fragment, which browsers never send to a server.
import { MEGABYTE } from '../common/text-file';
import type { Preset } from '../patch/preset';
import { MAX_PRESET_BYTES, readPreset } from '../patch/read-preset';
import { tidyPreset } from '../patch/write-preset';

const PREFIX = '#sound=';
// zlib's wrapper, unlike raw deflate, has a checksum that catches a link cut short or mistyped.
const PACKING = 'deflate';
// Deflate expands at most about 1000 times, so a slice this size cannot overshoot the limit by much.
const SLICE_BYTES = 1024;

export function holdsSound(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The fragment for a preset, with its `#`. */
export async function writeLink(preset: Preset): Promise<string> {
  const json = new Blob([JSON.stringify(tidyPreset(preset))]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream(PACKING))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Rejects with an Error that names the cause. */
export async function readLink(fragment: string): Promise<Preset> {
  const json = await unpack(fragment.slice(PREFIX.length)).catch((cause) => {
    throw new Error('The link is damaged or cut short. Copy the whole of it and try again.', { cause });
  });
  if (!json)
    throw new Error(`The link unpacks to over ${MAX_PRESET_BYTES / MEGABYTE} MB, which is the limit.`);
  return readPreset(json);
}

/** Undefined as soon as the contents pass the limit. */
async function unpack(text: string): Promise<Uint8Array | undefined> {
  // Mail and chat programs wrap long links, and may take in the full stop or bracket after one.
  const base64url = decodeURIComponent(text).replace(/[^\w-]/g, '');
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = slices(binary).pipeThrough(new DecompressionStream(PACKING)).getReader();
  const contents = new Uint8Array(MAX_PRESET_BYTES);
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    if (length + part.value.length > contents.length) {
      await reader.cancel();
      return undefined;
    }
    contents.set(part.value, length);
    length += part.value.length;
  }
  return contents.subarray(0, length);
}

function slices(binary: string): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    pull(controller) {
      if (start >= binary.length) return controller.close();
      const slice = binary.slice(start, start + SLICE_BYTES);
      start += SLICE_BYTES;
      controller.enqueue(Uint8Array.from(slice, (character) => character.charCodeAt(0)));
    },
  });
}
