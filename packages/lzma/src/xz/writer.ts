/** Writes one xz stream (§2.1). */
import { concatBytes, crc32, type Bytes, type Input, type Machine, type Output, type Steps } from '@lz/core/internal';
import { Workspace } from '../encode/workspace.js';
import { XZ_MAGIC } from '../identity.js';
import { writeIndex, type BlockSizes } from './block-index.js';
import { writeBlock } from './block-writer.js';
import { CHECKS, type CheckName } from './checks.js';
import { FOOTER_MAGIC, toWords, wordOf } from './format.js';
import { xzSettingsOf, type XzOptions, type XzSettings } from './options.js';

const flagsOf = (check: CheckName): Uint8Array => Uint8Array.of(0, CHECKS[check].id);

export function streamHeader(check: CheckName): Bytes {
  return concatBytes([Uint8Array.from(XZ_MAGIC), flagsOf(check), wordOf(crc32(flagsOf(check)))]);
}

/** The index and the footer. */
export function streamEnd(check: CheckName, blocks: readonly BlockSizes[]): Bytes {
  const index = writeIndex(blocks);
  const fields = concatBytes([wordOf(toWords(index.length)), flagsOf(check)]);
  return concatBytes([index, wordOf(crc32(fields)), fields, Uint8Array.from(FOOTER_MAGIC)]);
}

function* writeStream(input: Input, output: Output, settings: XzSettings): Steps {
  output.append(streamHeader(settings.check));
  const blocks: BlockSizes[] = [];
  const workspace = new Workspace();
  while (yield* input.has(1)) {
    blocks.push(yield* writeBlock(input, output, settings, settings.blockSize, workspace));
    yield 'output';
  }
  output.append(streamEnd(settings.check, blocks));
}

export function xzEncoder(options: XzOptions | undefined): Machine {
  const settings = xzSettingsOf(options);
  return (input, output) => writeStream(input, output, settings);
}
