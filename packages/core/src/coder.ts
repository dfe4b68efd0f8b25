import { textChunker, toBytes, type ByteSource, type Bytes } from './bytes.js';
import { startDecoding } from './machine/decoding.js';
import type { Decoder, Encoder, Machine } from './machine/machine.js';
import type { Steps } from './machine/steps.js';
import { StreamInput } from './machine/stream-input.js';
import { StreamOutput } from './machine/stream-output.js';
import { refuseStrayOptions } from './stray-options.js';
import type { Coder, Compressor, DecompressOptions } from './types.js';

/** Drives a machine a step at a time. */
class MachineCoder implements Coder {
  protected readonly input = new StreamInput();
  private readonly output = new StreamOutput(this.input);
  /** Dropped when the machine stops, so that its state goes even if the coder is kept. */
  private steps: Steps<unknown> | undefined;
  private failed = false;
  private error: unknown = undefined;

  constructor(machine: Machine) {
    this.steps = machine(this.input, this.output);
  }

  get done(): boolean {
    return !this.steps && !this.failed && !this.output.pending;
  }

  get bytesIn(): number {
    return this.input.offset;
  }

  get bytesOut(): number {
    return this.output.delivered;
  }

  write(chunk: ByteSource): void {
    if (this.input.closed) throw new TypeError('write() after end()');
    const bytes = toBytes(chunk, 'chunk');
    if (this.steps) this.input.push(bytes);
  }

  end(): void {
    this.input.closed = true;
  }

  read(): Bytes | null {
    if (!this.output.pending && this.steps) this.run();
    if (this.output.pending) return this.output.take();
    if (!this.steps) {
      StreamInput.drop(this.input);
      this.output.drop();
    }
    if (this.failed) throw this.error;
    return null;
  }

  /** Runs the machine until it has output, wants input, or stops. */
  private run(): void {
    this.output.restoreCarried();
    while (!this.output.pending && this.steps) {
      try {
        const step = this.steps.next();
        if (step.done) this.steps = undefined;
        if (step.value !== 'input') continue;
        // The caller may now reuse its chunks.
        this.input.keepUnread(0);
        break;
      } catch (error) {
        this.steps = undefined;
        this.failed = true;
        this.error = error;
      }
    }
    this.output.saveCarried();
  }
}

/** The coder of a compressor. Extend it to add methods, as DEFLATE does for `flush`. */
export class MachineCompressor extends MachineCoder implements Compressor {
  private readonly chunker = textChunker();

  override write(chunk: ByteSource | string): void {
    for (const bytes of this.chunker(chunk)) super.write(bytes);
  }

  override end(): void {
    for (const bytes of this.chunker(undefined, true)) super.write(bytes);
    super.end();
  }
}

/** Reads a coder until it needs input, or is done. */
export function* readAll(coder: Coder<never>): Generator<Bytes> {
  for (let piece; (piece = coder.read());) yield piece;
}

/** Makes a codec's `createCompressor`. */
export function defineCompressor<Options>(encoder: Encoder<Options>): (options?: Options) => Compressor {
  return (options) => {
    refuseStrayOptions(options);
    return new MachineCompressor(encoder(options));
  };
}

/** Makes a codec's `createDecompressor`. */
export function defineDecompressor<Options extends DecompressOptions>(
  decoder: Decoder<Options>,
): (options?: Options) => Coder {
  return (options) => new MachineCoder((input, output) => startDecoding(decoder, options, input, output, Infinity));
}

/** A decompressor for the rest of a stream whose start was decoded elsewhere. Its offsets and limits count that start. */
export function resumeDecompressor<Options extends DecompressOptions>(
  decoder: Decoder<Options>,
  options: Options | undefined,
  { bytesIn, bytesOut }: Pick<Coder, 'bytesIn' | 'bytesOut'>,
): Coder {
  return new MachineCoder((input, output) => {
    input.base = input.written = bytesIn;
    (output as StreamOutput).skip(bytesOut);
    return startDecoding(decoder, options, input, output, Infinity);
  });
}
