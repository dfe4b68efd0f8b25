/** Races among our own methods. */
import { loadMethod } from '@lz/registry';
import { call, raceCompressors, raceDecompressors } from './race.js';
import type { Context, Row } from './results.js';

/** A name for the table, a method and its options. */
export type Entrant = [label: string, method: string, options?: object];

async function load(
  entrants: Entrant[],
): Promise<{ label: string; pack(data: Uint8Array): Uint8Array; unpack(data: Uint8Array): Uint8Array }[]> {
  return Promise.all(
    entrants.map(async ([label, method, options]) => {
      const codec = await loadMethod(method);
      return {
        label,
        pack: (data) => codec.compress(data, options),
        unpack: (data) => codec.decompress(data, options),
      };
    }),
  );
}

export async function raceOurCompressors(
  context: Context,
  entrants: Entrant[],
  inputs = context.inputs,
): Promise<Row[]> {
  const loaded = await load(entrants);
  const contenders = loaded.map((codec) => call(codec.label, (input) => codec.pack(input)));
  return raceCompressors(
    context,
    contenders,
    (packed, _, label) => loaded.find((codec) => codec.label === label)!.unpack(packed),
    inputs,
  );
}

/** Each decodes its own streams. */
export async function raceOurDecompressors(
  context: Context,
  entrants: Entrant[],
  inputs = context.inputs,
): Promise<Row[]> {
  const contenders = (await load(entrants)).map((codec) => {
    const streams = inputs.map((input) => codec.pack(input));
    return call(codec.label, (_, index) => codec.unpack(streams[index]));
  });
  return raceDecompressors(context, contenders, (input) => input, inputs);
}
