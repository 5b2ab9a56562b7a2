import type { ReactiveControllerHost } from 'lit';
import type { Studio } from '../../app/studio';
import { listen } from '../listen';
import { assignmentOf } from '../modulation/assignment';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';
const TAKES_SPACE = 'button, select, input, summary';

interface Shell extends ReactiveControllerHost {
  readonly studio: Studio;
  pickFile(): void;
  showHelp(): void;
}

/** The keys that work all over the instrument, apart from the notes and the library's. */
export function useShortcuts(shell: Shell): void {
  /** After a click on a button, Space means play. After tabbing to it, Space means press it. */
  let isTabbing = true;
  const surface = (): EventTarget => shell.studio.options.surface;

  function commandFor(event: KeyboardEvent): (() => void) | undefined {
    const { history, sequencer } = shell.studio;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const key = event.key.toLowerCase();
    if (event.defaultPrevented || path[0]?.matches(TEXT_FIELDS)) return undefined;
    if (key === '?') return () => shell.showHelp();
    if (event.altKey) return undefined;
    if (event.ctrlKey || event.metaKey) {
      if (key === 'y' || (key === 'z' && event.shiftKey)) return () => history.redo();
      if (key === 'z') return () => history.undo();
      return key === 'o' ? () => shell.pickFile() : undefined;
    }
    const assignment = assignmentOf(shell.studio);
    if (key === 'escape' && assignment.source) return () => assignment.hold(undefined);
    const isInDialog = path.some((element) => element.matches('dialog'));
    if (key !== ' ' || isInDialog || (isTabbing && path[0]?.matches(TAKES_SPACE))) return undefined;
    return () => event.repeat || sequencer.togglePlay();
  }

  listen(shell, surface, {
    keydown(event) {
      isTabbing ||= event.key === 'Tab';
      const command = commandFor(event);
      if (command) event.preventDefault();
      command?.();
    },
    pointerdown() {
      isTabbing = false;
    },
  });
}
