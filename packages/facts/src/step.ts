/** One thing that an encoder wrote. Text has one character for each byte. */
export interface Step {
  /** Where in the input it starts. */
  start: number;
  /** What it covers of the input. Headers and stages cover nothing. */
  length: number;
  /** What it takes of the output. */
  bits: number;
  /** How far back a match starts. */
  distance?: number;
  /** How many bytes a match copies. */
  matchLength?: number;
  /** A byte that is given as it is. */
  literal?: number;
  /** A phrase's number, or a symbol. */
  code?: number;
  /** The bits of a prefix code. */
  word?: string;
  /** The number of the first phrase that is added to the dictionary. */
  entryCode?: number;
  /** That phrase's text. */
  entry?: string;
  /** Any further phrases that are added. */
  moreEntries?: string[];
  /** For what is not a token: a header, a table or a stage. */
  note?: string;
}

/** Compresses up to 32 KiB with these options, and reads the steps back from the output. */
export type Tracer = (data: Uint8Array, options?: object) => Step[];
