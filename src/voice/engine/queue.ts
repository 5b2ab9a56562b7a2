import { FRAME, isDropped, RECORD_LENGTH, SENDER } from '../commands';

/** The main thread sends commands only a little ahead, so this is many times what a dense song needs. */
export const QUEUE_CAPACITY = 32768;

// Each entry is a record and its number in order of arrival, which settles ties.
const ARRIVAL = RECORD_LENGTH;
const ENTRY_LENGTH = RECORD_LENGTH + 1;

/**
 * Commands in order of frame. They come from the score, a sorted list of any length that is read in
 * place, and from a binary heap of fixed size for those that arrive while playing.
 */
export class CommandQueue {
  private readonly heap = new Float64Array(QUEUE_CAPACITY * ENTRY_LENGTH);
  private size = 0;
  private arrivals = 0;
  private scoreOffset = 0;

  constructor(private readonly score: Float64Array) {}

  /** The owner must then `pop` before it pushes again. */
  get isFull(): boolean {
    return this.size === QUEUE_CAPACITY;
  }

  /** How long after `frame` the next command is due, from 0 up to `limit`. */
  framesToNext(frame: number, limit: number): number {
    let wait = limit;
    if (this.size > 0) wait = Math.min(wait, this.heap[FRAME] - frame);
    if (this.scoreOffset < this.score.length)
      wait = Math.min(wait, this.score[this.scoreOffset + FRAME] - frame);
    return Math.max(wait, 0) | 0;
  }

  push(record: Float64Array): void {
    let child = this.size++;
    this.heap.set(record, child * ENTRY_LENGTH);
    this.heap[child * ENTRY_LENGTH + ARRIVAL] = this.arrivals++;
    while (child > 0 && this.precedes(child, (child - 1) >> 1)) {
      this.swap(child, (child - 1) >> 1);
      child = (child - 1) >> 1;
    }
  }

  /** Moves the earliest command into `record`. There must be one. */
  pop(record: Float64Array): void {
    const { score, scoreOffset, heap } = this;
    if (scoreOffset < score.length && (this.size === 0 || score[scoreOffset + FRAME] <= heap[FRAME])) {
      copyRecord(score, scoreOffset, record);
      this.scoreOffset += RECORD_LENGTH;
      return;
    }
    copyRecord(heap, 0, record);
    this.swap(0, --this.size);
    this.sink(0);
  }

  /** Drops a sender's commands from the heap. The main thread has already taken them out of the score. */
  cancel(sender: number): void {
    for (let entry = this.size - 1; entry >= 0; entry--) {
      if (isDropped(this.heap[entry * ENTRY_LENGTH + SENDER], sender)) this.swap(entry, --this.size);
    }
    for (let entry = (this.size >> 1) - 1; entry >= 0; entry--) this.sink(entry);
  }

  private sink(entry: number): void {
    for (let parent = entry, child = 2 * entry + 1; child < this.size; child = 2 * parent + 1) {
      if (child + 1 < this.size && this.precedes(child + 1, child)) child++;
      if (!this.precedes(child, parent)) return;
      this.swap(child, parent);
      parent = child;
    }
  }

  private precedes(first: number, second: number): boolean {
    const a = first * ENTRY_LENGTH;
    const b = second * ENTRY_LENGTH;
    const { heap } = this;
    if (heap[a + FRAME] !== heap[b + FRAME]) return heap[a + FRAME] < heap[b + FRAME];
    return heap[a + ARRIVAL] < heap[b + ARRIVAL];
  }

  private swap(first: number, second: number): void {
    const { heap } = this;
    for (let field = 0; field < ENTRY_LENGTH; field++) {
      const kept = heap[first * ENTRY_LENGTH + field];
      heap[first * ENTRY_LENGTH + field] = heap[second * ENTRY_LENGTH + field];
      heap[second * ENTRY_LENGTH + field] = kept;
    }
  }
}

/** Copies by hand, because `subarray` would allocate. */
function copyRecord(records: Float64Array, offset: number, into: Float64Array): void {
  for (let field = 0; field < RECORD_LENGTH; field++) into[field] = records[offset + field];
}
