import { NO_BYTES, type Bytes } from '../bytes.js';
import { Output } from './output.js';

const MAX_READ = 1 << 20;

/** Room starts small, for short streams, and grows to a size that stays in the processor's cache. */
const FIRST_ROOM = 1 << 14;
const FULL_ROOM = 1 << 18;

/** A coder's output: a sliding buffer that `read()` copies from. */
export class StreamOutput extends Output {
  override pauses = true;
  private saved: Int32Array | undefined = undefined;

  /** How many bytes `take` has returned. */
  get delivered(): number {
    return this.base + this.taken;
  }

  get pending(): boolean {
    return this.taken < this.pos;
  }

  /** Before the first byte: counts bytes that were written elsewhere. */
  skip(count: number): void {
    this.base = count;
  }

  take(): Bytes {
    return this.bytes.slice(this.taken, (this.taken = Math.min(this.pos, this.taken + MAX_READ)));
  }

  saveCarried(): void {
    const { carried } = this;
    if (!carried) return;
    if (this.saved?.length === carried.length) this.saved.set(carried);
    else this.saved = carried.slice();
  }

  restoreCarried(): void {
    if (this.saved) this.carried?.set(this.saved);
  }

  /** Lets go of the buffer, once the machine has stopped and all is taken. The counts stay. */
  drop(): void {
    this.history = 0;
    this.carried = this.saved = undefined;
    this.moveTo(NO_BYTES);
    this.memory?.release();
  }

  protected renew(wanted: number): void {
    // With at least as much room as history, sliding copies each byte at most once.
    const fullRoom = Math.max(FULL_ROOM, this.history);
    const room = Math.min(Math.max(FIRST_ROOM, this.length * 3), fullRoom);
    // A machine that writes much without a pause doubles the buffer, so that it too copies in linear time.
    const size = this.kept + Math.min(Math.max(wanted, room, this.pos - this.taken), this.limit - this.length);
    if (size <= this.bytes.length) this.moveTo(this.bytes);
    else this.moveTo(this.memory?.allocate(size, this.history + fullRoom) ?? new Uint8Array(size));
  }
}
