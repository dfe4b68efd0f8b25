/** A code's four fields. */
const OLDER = 0;
const NEWER = 1;
const PREFIX = 2;
const EXTENSIONS = 3;

/** In `OLDER`: not in the list. */
const UNLISTED = -1;

/**
 * Hands out the codes of a dictionary that, once full, takes back that of the least recently used phrase that is not
 * the prefix of another. An encoder and its decoder make the same calls, so they get the same codes.
 *
 * Phrases are listed by their last use. A prefix that reaches the old end leaves the list, and comes back there when its
 * last extension goes; so each step takes constant time, amortised.
 */
export class PhraseRecency {
  /** How many codes there are. */
  size = 0;
  private fields = new Int32Array(0);
  private firstCode = 0;
  private capacity = 0;

  /** Codes below `firstCode` are always there. Code 0 also serves as both ends of the list. */
  reset(firstCode: number, capacity: number): void {
    if (this.fields.length < 4 * capacity) this.fields = new Int32Array(4 * capacity);
    this.fields[OLDER] = this.fields[NEWER] = 0;
    this.size = this.firstCode = firstCode;
    this.capacity = capacity;
  }

  /** Notes that `prefix` was matched, and returns the code for its extension; -1 if every phrase is a prefix of that. */
  extend(prefix: number): number {
    const { fields, firstCode } = this;
    if (prefix >= firstCode) {
      this.unlist(prefix);
      this.insertAfter(fields[OLDER], prefix);
    }
    let code = this.size;
    if (code < this.capacity) {
      this.size++;
    } else {
      while ((code = fields[NEWER]) !== 0 && fields[(code << 2) | EXTENSIONS] > 0) this.unlist(code);
      if (code === prefix || code === 0) return -1;
      this.unlist(code);
      const parent = fields[(code << 2) | PREFIX];
      const isLeaf = parent >= firstCode && --fields[(parent << 2) | EXTENSIONS] === 0;
      if (isLeaf && fields[parent << 2] === UNLISTED) this.insertAfter(0, parent);
    }
    fields[(code << 2) | PREFIX] = prefix;
    fields[(code << 2) | EXTENSIONS] = 0;
    if (prefix >= firstCode) fields[(prefix << 2) | EXTENSIONS]++;
    this.insertAfter(fields[OLDER], code);
    return code;
  }

  private unlist(code: number): void {
    const { fields } = this;
    const older = fields[code << 2];
    if (older === UNLISTED) return;
    const newer = fields[(code << 2) | NEWER];
    fields[(older << 2) | NEWER] = newer;
    fields[newer << 2] = older;
    fields[code << 2] = UNLISTED;
  }

  private insertAfter(older: number, code: number): void {
    const { fields } = this;
    const newer = fields[(older << 2) | NEWER];
    fields[code << 2] = older;
    fields[(code << 2) | NEWER] = newer;
    fields[(older << 2) | NEWER] = fields[newer << 2] = code;
  }
}
