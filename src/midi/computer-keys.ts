import { clamp } from '../common/math';
import { Observable } from '../common/observable';
import { noteOff, noteOn } from '../voice/message';
import { KEY_COUNT, MAX_DATA } from '../voice/midi';

/** The keys' codes, by semitones above C. Codes name places, so the shape is a piano's on every layout. */
export const NOTE_KEYS: readonly string[] = [
  ...[...'AWSEDFTGYHUJKOLP'].map((letter) => `Key${letter}`),
  'Semicolon',
  'Quote',
];

const OCTAVES = { min: 0, max: 8 };
const VELOCITIES = [1, 20, 40, 60, 80, 100, MAX_DATA];
const UNTYPED_INPUTS = ['button', 'checkbox', 'radio', 'range', 'file', 'submit'];

/** Plays notes from the computer's keyboard. Z and X change the octave, and C and V the velocity. */
export class ComputerKeys extends Observable {
  /** In octave 4, the first key is middle C. */
  octave = 4;
  velocity = 100;
  /** The note that each key started, which is the one it must end. */
  private readonly down = new Map<string, number>();
  private readonly commands = new Map([
    ['KeyZ', () => this.setOctave(this.octave - 1)],
    ['KeyX', () => this.setOctave(this.octave + 1)],
    ['KeyC', () => this.stepVelocity(-1)],
    ['KeyV', () => this.stepVelocity(1)],
  ]);

  constructor(private readonly play: (data: number[]) => void) {
    super();
  }

  /** Takes the keys pressed on `surface`, until `signal` aborts. */
  listen(surface: EventTarget, signal: AbortSignal): void {
    surface.addEventListener('keydown', (event) => this.press(event as KeyboardEvent), { signal });
    // The focus may have moved anywhere in the page by the time that a key comes up.
    window.addEventListener('keyup', ({ code }) => this.lift(code), { signal, capture: true });
    // After each of these, the key-up may never come.
    const liftAll = () => this.liftAll();
    for (const type of ['blur', 'contextmenu', 'visibilitychange'])
      window.addEventListener(type, liftAll, { signal });
  }

  setOctave(octave: number): void {
    this.octave = clamp(Math.round(octave), OCTAVES.min, OCTAVES.max);
    this.changed();
  }

  private liftAll(): void {
    for (const code of [...this.down.keys()]) this.lift(code);
  }

  private press(event: KeyboardEvent): void {
    // macOS sends no key-up for a key released while Command is down.
    if (event.metaKey) this.liftAll();
    const { code } = event;
    const isOurs = NOTE_KEYS.includes(code) || this.commands.has(code);
    if (!isOurs || event.defaultPrevented || isChord(event) || isTyping(event)) return;
    // A list with the focus would jump to the letter, and Firefox would start a search at the quote.
    event.preventDefault();
    if (event.repeat) return;
    const command = this.commands.get(code);
    if (command) command();
    else this.strike(code);
  }

  private strike(code: string): void {
    this.lift(code);
    const note = 12 * (this.octave + 1) + NOTE_KEYS.indexOf(code);
    if (note >= KEY_COUNT) return;
    this.down.set(code, note);
    this.play(noteOn(note, this.velocity));
  }

  private lift(code: string): void {
    const note = this.down.get(code);
    this.down.delete(code);
    // Across a change of octave, two keys can hold one note.
    if (note !== undefined && ![...this.down.values()].includes(note)) this.play(noteOff(note));
  }

  private stepVelocity(direction: -1 | 1): void {
    this.velocity = VELOCITIES[VELOCITIES.indexOf(this.velocity) + direction] ?? this.velocity;
    this.changed();
  }
}

function isChord({ ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey || shiftKey;
}

/** The event's target is only the outermost shadow host; its path starts at the field itself. */
function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (target instanceof HTMLInputElement) return !UNTYPED_INPUTS.includes(target.type);
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLElement && target.isContentEditable);
}
