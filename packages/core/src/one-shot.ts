import { NO_BYTES, textOrBytes, toBytes, type ByteSource, type Bytes } from './bytes.js';
import { LzError } from './error.js';
import { keepAlive } from './keep-alive.js';
import { startDecoding } from './machine/decoding.js';
import { Input } from './machine/input.js';
import type { Decoder, Encoder, Machine } from './machine/machine.js';
import { WholeOutput } from './machine/whole-output.js';
import { refuseStrayOptions } from './stray-options.js';
import type { DecompressOptions } from './types.js';

/** The default `maxOutputLength` of one-shot calls. */
export const DEFAULT_MAX_OUTPUT: number = 1 << 30;

const idleOutput = (): WholeOutput => new WholeOutput(new Input(NO_BYTES));

function runToEnd(bytes: Uint8Array, machine: Machine): Bytes {
  keepAlive(idleOutput);
  const input = new Input(bytes);
  const output = new WholeOutput(input);
  const steps = machine(input, output);
  try {
    while (!steps.next().done);
  } catch (error) {
    const partial = output.finish();
    if (error instanceof LzError) error.partial = partial;
    throw error;
  }
  return output.finish();
}

/** Makes a codec's `compress`. */
export function defineCompress<Options>(
  encoder: Encoder<Options>,
): (input: ByteSource | string, options?: Options) => Bytes {
  return (source, options) => {
    refuseStrayOptions(options);
    return runToEnd(textOrBytes(source), encoder(options));
  };
}

/** Makes a codec's `decompress`. */
export function defineDecompress<Options extends DecompressOptions>(
  decoder: Decoder<Options>,
): (input: ByteSource, options?: Options) => Bytes {
  return (source, options) =>
    runToEnd(toBytes(source), (input, output) => startDecoding(decoder, options, input, output, DEFAULT_MAX_OUTPUT));
}
