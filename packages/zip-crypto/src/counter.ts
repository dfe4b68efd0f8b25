/** AES in counter mode as WinZip has it: no nonce, and a little-endian counter that starts at 1. */
import { RecordWriter } from '@lz/container/internal';
import { unsafe } from '@noble/ciphers/aes.js';

const BLOCK_LENGTH = 16;
/** noble's own `ctr` counts big-endian. Its little-endian one has 32 bits, so we carry into the rest. */
const COUNTER_WRAP = 2 ** 32;
const ROUND_LENGTH = 1 << 14;

export class Counter {
  private readonly roundKeys: Uint32Array;
  /** How many bytes have passed. */
  private position = 0;

  constructor(key: Uint8Array) {
    this.roundKeys = unsafe.expandKeyLE(key);
  }

  /** Encrypts or decrypts the next bytes into `target`, which is as long. */
  apply(source: Uint8Array, target: Uint8Array): void {
    // noble wants its output aligned, and starts at a block, where a chunk may do neither.
    const aligned = new Uint8Array(Math.min(BLOCK_LENGTH + source.length, ROUND_LENGTH));
    for (let pos = 0; pos < source.length;) {
      const number = Math.floor(this.position / BLOCK_LENGTH) + 1;
      const used = this.position % BLOCK_LENGTH;
      const untilWrap = (COUNTER_WRAP - (number % COUNTER_WRAP)) * BLOCK_LENGTH;
      const round = aligned.subarray(0, Math.min(used + source.length - pos, untilWrap));
      const count = round.length - used;
      round.set(source.subarray(pos, pos + count), used);
      unsafe.ctr32(this.roundKeys, true, new RecordWriter(BLOCK_LENGTH).u64(number).bytes, round, round);
      target.set(round.subarray(used), pos);
      pos += count;
      this.position += count;
    }
  }
}
