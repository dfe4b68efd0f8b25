import { NO_BYTES, textOrBytes, toBytes, type ByteSource, type Bytes } from './bytes.js';
import { LzError } from './error.js';
import { keepAlive } from './keep-alive.js';
import { startDecoding } from './machine/decoding.js';
import { Input } from './machine/input.js';
import type { Decoder, Encoder } from './machine/machine.js';
import type { Steps } from './machine/steps.js';
import { WholeOutput } from './machine/whole-output.js';
import type { DecompressOptions } from './types.js';

/** The default `maxOutputLength` of one-shot calls. */
export const DEFAULT_MAX_OUTPUT: number = 1 << 30;

function runToEnd(steps: Steps<unknown>, output: WholeOutput): Bytes {
  try {
    while (!steps.next().done);
  } catch (error) {
    const partial = output.finish();
    if (error instanceof LzError) error.partial = partial;
    throw error;
  }
  return output.finish();
}

const idleOutput = (): WholeOutput => new WholeOutput(new Input(NO_BYTES));

function wholeOutput(input: Input): WholeOutput {
  keepAlive(idleOutput);
  return new WholeOutput(input);
}

/** Makes a codec's `compress`. */
export function defineCompress<Options>(
  encoder: Encoder<Options>,
): (input: ByteSource | string, options?: Options) => Bytes {
  return (source, options) => {
    const input = new Input(textOrBytes(source));
    const output = wholeOutput(input);
    return runToEnd(encoder(options)(input, output), output);
  };
}

/** Makes a codec's `decompress`. */
export function defineDecompress<Options extends DecompressOptions>(
  decoder: Decoder<Options>,
): (input: ByteSource, options?: Options) => Bytes {
  return (source, options) => {
    const input = new Input(toBytes(source));
    const output = wholeOutput(input);
    return runToEnd(startDecoding(decoder, options, input, output, DEFAULT_MAX_OUTPUT), output);
  };
}
