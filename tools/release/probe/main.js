/** Prints the hashes of `input.bin`. With the argument `bare`, it first takes away what small runtimes lack. */
import { readFileSync } from 'node:fs';
import { answers } from './count-answers.js';

const OPTIONAL = 'Buffer WebAssembly Worker ReadableStream WritableStream TransformStream';

const input = new Uint8Array(readFileSync('input.bin'));
const bare = process.argv.includes('bare');
for (const name of bare ? OPTIONAL.split(' ') : []) {
  delete globalThis[name];
  if (globalThis[name]) throw new Error(`${name} is still there`);
}

const { hashCodecs, hashThreads } = await import('./hashes.js');
console.log(JSON.stringify({ ...(await hashCodecs(input)), ...(bare ? {} : await hashThreads(input, answers)) }));
