/** A dictionary from (phrase, byte) to code, for encoders whose phrases come and go one at a time. */
export class PhraseIndex {
  private buckets = new Int32Array(0);
  /** For each code its key, and one more than the next code in its bucket. */
  private entries = new Int32Array(0);
  private shift = 0;

  /** Empties it, for codes below `capacity`, of which at most `maxPhrases` will be used. */
  reset(capacity: number, maxPhrases = capacity): void {
    this.shift = Math.clz32(Math.min(capacity, maxPhrases) * 2);
    const bucketCount = 1 << (32 - this.shift);
    if (this.buckets.length < bucketCount) this.buckets = new Int32Array(bucketCount);
    else this.buckets.fill(0, 0, bucketCount);
    if (this.entries.length < 2 * capacity) this.entries = new Int32Array(2 * capacity);
  }

  /** The code of `prefix` followed by `byte`, or -1. */
  find(prefix: number, byte: number): number {
    const { entries } = this;
    const key = (prefix << 8) | byte;
    let code = this.buckets[this.bucketOf(key)] - 1;
    while (code >= 0 && entries[code << 1] !== key) code = entries[(code << 1) | 1] - 1;
    return code;
  }

  add(code: number, prefix: number, byte: number): void {
    const key = (prefix << 8) | byte;
    const bucket = this.bucketOf(key);
    this.entries[code << 1] = key;
    this.entries[(code << 1) | 1] = this.buckets[bucket];
    this.buckets[bucket] = code + 1;
  }

  remove(code: number): void {
    const { entries } = this;
    const bucket = this.bucketOf(entries[code << 1]);
    let before = this.buckets[bucket] - 1;
    if (before === code) {
      this.buckets[bucket] = entries[(code << 1) | 1];
      return;
    }
    while (entries[(before << 1) | 1] - 1 !== code) before = entries[(before << 1) | 1] - 1;
    entries[(before << 1) | 1] = entries[(code << 1) | 1];
  }

  /** The prefix's code shifted left by eight, with the byte. */
  keyOf(code: number): number {
    return this.entries[code << 1];
  }

  private bucketOf(key: number): number {
    return Math.imul(key, 0x9e3779b1 | 0) >>> this.shift;
  }
}
