/** Of .Z files with a limit of 9 bits, some grow to 10 and some do not. */
import { writeFileSync } from 'node:fs';
import { compress, createDecompressor, decompress } from '@lz/lzw/unix';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { it } from 'vitest';

const { expectBytes, join } = kit;

/** Every code has 9 bits. The dictionary is cleared after each `clearAfter` codes. */
function writeNarrow(data, clearAfter = Infinity) {
  const codes = [];
  for (let pos = 0; pos < data.length;) {
    const phrases = new Map();
    for (let count = 0; count < clearAfter && pos < data.length; count++) {
      let code = data[pos++];
      while (phrases.has(`${code} ${data[pos]}`)) code = phrases.get(`${code} ${data[pos++]}`);
      if (phrases.size < 255) phrases.set(`${code} ${data[pos]}`, 257 + phrases.size);
      codes.push(code);
    }
    if (pos < data.length) codes.push(256, ...Array(-(codes.length + 1) & 7).fill(0));
  }
  const bytes = new Uint8Array(Math.ceil((codes.length * 9) / 8) + 1);
  codes.forEach((code, index) => {
    bytes[(index * 9) >> 3] |= code << (index & 7);
    bytes[((index * 9) >> 3) + 1] |= code >> (8 - (index & 7));
  });
  return join([0x1f, 0x9d, 0x89], bytes.subarray(0, -1));
}

const SAMPLES = [
  kit.text(9000),
  kit.noise(3000),
  join(
    kit.noise(258).map((byte) => byte | 1),
    new Uint8Array(5000),
    kit.text(999),
  ),
];

it.runIf(kit.available('7z'))('reads what 7-Zip reads as codes of 9 bits, in any chunks', () => {
  const path = `${kit.scratchFolder()}/a.Z`;
  for (const data of SAMPLES) {
    for (const packed of [writeNarrow(data), writeNarrow(data, 300), writeNarrow(data, 100)]) {
      writeFileSync(path, packed);
      expectBytes(kit.runTool('7z', ['x', '-so', path]), data);
      expectBytes(decompress(packed), data);
      expectBytes(kit.runCoder(createDecompressor(), kit.split(packed, [1, 700])), data);
    }
  }
});

it('never takes codes that grow for the other kind, however soon they end', () => {
  kit.check(
    fc.property(fc.constantFrom(...SAMPLES), fc.integer({ min: 250, max: 700 }), (sample, length) => {
      const data = sample.subarray(0, length);
      expectBytes(decompress(compress(data, { maxBits: 9 })), data);
    }),
  );
});

it('tells codes of 9 bits by their padding, where the dictionary is cleared as soon as it is full', () => {
  const data = kit.text(2000).map((byte) => byte & 127);
  for (let length = 700; length <= 1400; length += 7)
    expectBytes(decompress(writeNarrow(data.subarray(0, length), 256)), data.subarray(0, length));
});
