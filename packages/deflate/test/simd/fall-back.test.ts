/** When the kernel is made, and what happens where it cannot be. Each case has a new process. */
import { useSimd } from '@lz/deflate/simd';
import { tryTool } from '@lz/testkit';
import { expect, it } from 'vitest';

/** Counts the instances that are made, and keeps their memory. */
const WATCH = `
  const memories = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Real, args) => (memories.push(args[1].env.memory), new Real(...args)),
  });`;

const ROUND_TRIP = `
  const data = Buffer.alloc(3e6, 'some text, and more ');
  if (!data.equals(gzip.decompress(zlib.gzipSync(data))) || !data.equals(zlib.gunzipSync(gzip.compress(data)))) throw new Error('wrong');`;

/** Runs `before`, imports the codec, runs `after`, and returns what that gives to `show`. Nothing else may be printed. */
function inProcess(before, after, flags = [], load = 'await import') {
  const script = `
    import zlib from 'node:zlib';
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const show = (...values) => console.log(JSON.stringify(values));
    ${before}
    const gzip = ${load}('@lz/deflate/gzip');
    const { useSimd } = ${load}('@lz/deflate/simd');
    ${after}`;
  const args = [...flags, '--input-type=module', '-e', script];
  const { stdout, stderr } = tryTool(process.execPath, args, undefined, import.meta.dirname);
  expect(stderr.toString()).toBe('');
  return JSON.parse(stdout.toString());
}

it.each(['await import', 'require'])('is on in Node, made once on first use, and never grows, under %s', (load) => {
  const after = `
    const atImport = memories.length;
    gzip.decompress(zlib.gzipSync('a'));
    const first = memories[0].buffer.byteLength;
    ${ROUND_TRIP}
    show(atImport, memories.length, memories[0].buffer.byteLength - first, first < 1.25e6);`;
  expect(inProcess(WATCH, after, [], load)).toEqual([0, 1, 0, true]);
});

it('is not made while it is switched off', () => {
  const after = `const off = useSimd(false); ${ROUND_TRIP} show(off, memories.length, useSimd(), memories.length);`;
  expect(inProcess(WATCH, after)).toEqual([false, 0, true, 1]);
});

it.each([
  ['WebAssembly is deleted', 'delete globalThis.WebAssembly;', []],
  ['the engine has none', '', ['--no-expose-wasm']],
  ['compiling throws', "WebAssembly.Module = function () { throw new WebAssembly.CompileError('refused'); };", []],
  ['there is no memory for it', "WebAssembly.Memory = function () { throw new RangeError('none'); };", []],
])('falls back silently where %s', (_, before, flags) => {
  expect(inProcess(before, `${ROUND_TRIP} show(useSimd());`, flags)).toEqual([false]);
});

it('tries to compile only once', () => {
  const before = "let tries = 0; WebAssembly.Module = function () { tries++; throw new Error('refused'); };";
  expect(inProcess(before, `${ROUND_TRIP} useSimd(); show(tries);`)).toEqual([1]);
});

it('takes only true and false', () => expect(() => useSimd('off')).toThrow(TypeError));
