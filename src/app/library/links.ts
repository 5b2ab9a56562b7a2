import { holdsSound, readLink, writeLink } from '../../storage/share-link';
import { Part } from '../part';

/** Opens the sound in the page's address, and makes such addresses. An embedded instrument does neither. */
export class Links extends Part {
  override start(): void {
    if (this.studio.options.embedded) return;
    const open = (): Promise<void> => this.openFromAddress();
    this.listen(window, ['hashchange'], open);
    open();
  }

  /** Puts a link to the working sound on the clipboard, or shows it if the browser will not allow that. */
  async copy(): Promise<void> {
    const { notices, sound } = this.studio;
    const { preset } = sound;
    const link = new URL(await writeLink(preset), location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      notices.show({ kind: 'info', topic: 'library', text: `Copied a link that holds "${preset.name}".` });
    } catch {
      const text = 'The browser did not let Crease use the clipboard. Copy this link by hand:';
      notices.show({ kind: 'warning', topic: 'library', text, details: [link] });
    }
  }

  private async openFromAddress(): Promise<void> {
    const { library, notices } = this.studio;
    const fragment = location.hash;
    if (!holdsSound(fragment)) return;
    try {
      const preset = await readLink(fragment);
      library.openSound({ preset });
      // Left in the address, the link would replace any edit of the sound at the next reload.
      history.replaceState(history.state, '', location.pathname + location.search);
      notices.show({
        kind: 'info',
        topic: 'library',
        text: `Opened "${preset.name}" from a link. Save it to keep it.`,
      });
    } catch (error) {
      notices.fail('Could not open the shared sound.', error);
    }
  }
}
