/** The dictionary of an LZ78 or LZW encoder whose phrases stay until all are dropped. */

/** How many codes one scan can give. */
export const MAX_SCAN_CODES = 1024;

/** Nodes 0 to 255 are the bytes, and this one the empty phrase. The slots of the hash table follow. */
const EMPTY = 256;
const FIRST_SLOT = 257;

/**
 * An open-addressed table of (phrase, byte). A phrase is known by its slot and not by its code, so the next slot to
 * look at does not wait for the last one to come from memory.
 */
export class PhraseTable {
  /** What the last scan found: codes, each with the byte after it in its low eight bits. */
  readonly found = new Int32Array(MAX_SCAN_CODES);
  foundCount = 0;
  /** The code of the next new phrase. */
  nextCode = 0;

  private limit = 0;
  private keys = new Int32Array(0);
  private codes = new Int32Array(0);
  private slotBits = 0;
  /** The phrase matched so far. */
  private node = EMPTY;
  /** All bits set for LZW, where the byte that ends a phrase starts the next; 0 for LZ78, where it is sent. */
  private carryByte = 0;

  /** Starts a stream with codes below `limit`. `maxPhrases`, if fewer can occur, makes the table quicker to clear. */
  start(kind: 'lzw' | 'lz78', limit: number, maxPhrases = limit): void {
    // At most half full, and a quarter while that stays in the cache.
    const phraseBits = 32 - Math.clz32(Math.min(limit, maxPhrases) - 1);
    this.slotBits = phraseBits + (phraseBits > 15 ? 1 : 2);
    if (this.keys.length < FIRST_SLOT + (1 << this.slotBits)) {
      this.keys = new Int32Array(FIRST_SLOT + (1 << this.slotBits));
      this.codes = new Int32Array(this.keys.length);
    }
    for (let byte = 0; byte < 256; byte++) this.codes[byte] = byte;
    this.codes[EMPTY] = 0;
    this.limit = limit;
    this.carryByte = kind === 'lzw' ? -1 : 0;
    this.node = EMPTY;
  }

  /** Drops all phrases. Only at the start, or just after a code. */
  clear(firstCode: number): void {
    this.keys.fill(0, FIRST_SLOT, FIRST_SLOT + (1 << this.slotBits));
    this.nextCode = firstCode;
  }

  /** The code of the phrase that the input so far ends in; -1 if it ends between phrases. */
  get pendingCode(): number {
    return this.node === EMPTY ? -1 : this.codes[this.node];
  }

  /** For LZ78: the pending phrase as `found` would have it, that is its prefix's code and its last byte. */
  get pendingToken(): number {
    const key = ~this.keys[this.node];
    return (this.codes[key >> 8] << 8) | (key & 0xff);
  }

  /** Reads `bytes[pos, end)` until it has found `maxCodes` codes, and returns where it stopped. */
  scan(bytes: Uint8Array, pos: number, end: number, maxCodes: number): number {
    const { keys, codes, found, carryByte, limit } = this;
    const shift = 32 - this.slotBits;
    const mask = (1 << this.slotBits) - 1;
    let { node, nextCode } = this;
    let count = 0;
    if (node === EMPTY && carryByte !== 0 && pos < end) node = bytes[pos++];
    while (pos < end) {
      const byte = bytes[pos];
      const key = ~((node << 8) | byte);
      pos = (pos + 1) | 0;
      let slot = ((Math.imul(key, 0x9e3779b1 | 0) >>> shift) + FIRST_SLOT) | 0;
      let stored = keys[slot];
      if (stored === key) {
        node = slot;
        continue;
      }
      while (stored !== 0 && stored !== key) stored = keys[(slot = (((slot - EMPTY) & mask) + FIRST_SLOT) | 0)];
      if (stored !== 0) {
        node = slot;
        continue;
      }
      found[count] = (codes[node] << 8) | byte;
      if (nextCode < limit) {
        keys[slot] = key;
        codes[slot] = nextCode;
        nextCode = (nextCode + 1) | 0;
      }
      node = (byte & carryByte) | (EMPTY & ~carryByte);
      count = (count + 1) | 0;
      if (count === maxCodes) break;
    }
    this.node = node;
    this.nextCode = nextCode;
    this.foundCount = count;
    return pos;
  }
}
