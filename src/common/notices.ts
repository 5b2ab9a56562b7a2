import { Observable } from './observable';

export interface NoticeAction {
  label: string;
  run(): void;
}

/** A message for the player, in plain words: what happened, and what to do about it. */
export interface Notice {
  kind: 'info' | 'warning' | 'error';
  text: string;
  /** Further lines, such as each preset of a bank that did not load. */
  details?: readonly string[];
  actions?: readonly NoticeAction[];
  /** A new notice replaces an earlier one on the same topic. */
  topic?: string;
}

/** The messages now showing in the page. */
export class Notices extends Observable {
  all: readonly Notice[] = [];

  show(notice: Notice): void {
    const others = this.all.filter((shown) => topicOf(shown) !== topicOf(notice));
    this.all = [...others, notice];
    this.changed();
  }

  /** Shows what could not be done, followed by the error's own account of why. */
  fail(what: string, error: unknown, actions?: readonly NoticeAction[]): void {
    this.show({ kind: 'error', text: `${what} ${messageOf(error)}`, actions });
  }

  /** Removes one notice, or whichever is on the given topic. */
  dismiss(which: Notice | string): void {
    this.all = this.all.filter((shown) => shown !== which && shown.topic !== which);
    this.changed();
  }
}

function topicOf(notice: Notice): string {
  return notice.topic ?? notice.text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
