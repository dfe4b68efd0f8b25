/** `node long-stream.js METHOD MEBIBYTES`: repeats `input.bin` through both streams. Prints what came out, and memory. */
import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { loadMethod } from '@lz/registry';

const [name, mebibytes] = process.argv.slice(2);
const codec = await loadMethod(name);
const input = readFileSync('input.bin');
const [sent, packed, received] = [{}, {}, {}].map(() => ({ length: 0, crc: 0 }));

function note(totals, bytes) {
  totals.length += bytes.length;
  totals.crc = crc32(bytes, totals.crc);
  return bytes;
}

function* chunks() {
  for (let index = 0; index < Number(mebibytes); index++) {
    // Each is unlike the others, so one that is lost, doubled or out of place changes the CRC.
    const chunk = Buffer.from(input.subarray(0, 1 << 20));
    chunk.writeUInt32LE(index, 1000);
    yield note(sent, chunk);
  }
}

const output = ReadableStream.from(chunks())
  .pipeThrough(codec.compressStream())
  .pipeThrough(new TransformStream({ transform: (bytes, controller) => controller.enqueue(note(packed, bytes)) }))
  .pipeThrough(codec.decompressStream());
/** The most that was resident in each GiB. */
const peaksMB = [];
for await (const piece of output) {
  const gibibyte = Math.floor(received.length / 2 ** 30);
  peaksMB[gibibyte] = Math.max(peaksMB[gibibyte] ?? 0, Math.round(process.memoryUsage.rss() / 1e6));
  note(received, piece);
}
console.log(JSON.stringify({ sent, packed, received, peaksMB }));
