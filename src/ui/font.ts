// Space Grotesk, copyright 2020 The Space Grotesk Project Authors, under the SIL Open Font License 1.1.
import fontUrl from '@fontsource-variable/space-grotesk/files/space-grotesk-latin-wght-normal.woff2?inline';

let face: FontFace | undefined;

/** A shadow root cannot declare a font, so it goes to the document, under a name that no host page uses. */
export function addFont(): void {
  face ??= new FontFace('Crease Grotesk', `url(${fontUrl})`, { weight: '300 700' });
  document.fonts.add(face);
}
