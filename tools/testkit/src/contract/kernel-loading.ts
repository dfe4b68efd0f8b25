/** When a kernel is made, and what happens where it cannot be. Each case has a new process. */
import { expect, it } from 'vitest';
import { tryTool } from '../outside.js';

/** Where a codec and its switch are imported from. */
export interface KernelEntries {
  codec: string;
  simd: string;
  /** A folder from which both can be found. */
  folder: string;
  /** Of the shared instance, in bytes. */
  maxMemory: number;
}

/** Counts the instances that are made, and keeps their memory. */
const WATCH = `
  const memories = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Real, args) => (memories.push(args[1].env.memory), new Real(...args)),
  });`;

const ROUND_TRIP = `
  const data = Buffer.alloc(3e6, 'some text, and more ');
  if (!data.equals(codec.decompress(codec.compress(data)))) throw new Error('wrong');`;

export function describeLoading({ codec, simd, folder, maxMemory }: KernelEntries): void {
  /** Runs `before`, imports the codec, runs `after`, and returns what that gives to `show`. Nothing else may be printed. */
  function inProcess(before: string, after: string, flags: string[] = [], load = 'await import'): unknown {
    const script = `
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const show = (...values) => console.log(JSON.stringify(values));
      ${before}
      const codec = ${load}('${codec}');
      const { useSimd } = ${load}('${simd}');
      ${after}`;
    const { stdout, stderr } = tryTool(
      process.execPath,
      [...flags, '--input-type=module', '-e', script],
      undefined,
      folder,
    );
    expect(stderr.toString()).toBe('');
    return JSON.parse(stdout.toString());
  }

  it.each(['await import', 'require'])('is on in Node, made once on first use, and never grows, under %s', (load) => {
    const after = `
      const atImport = memories.length;
      codec.decompress(codec.compress('a'.repeat(2000)));
      const first = memories[0].buffer.byteLength;
      ${ROUND_TRIP}
      show(atImport, memories.length, memories[0].buffer.byteLength - first, first < ${maxMemory});`;
    expect(inProcess(WATCH, after, [], load)).toEqual([0, 1, 0, true]);
  });

  it('is not made while it is switched off', () => {
    const after = `const off = useSimd(false); ${ROUND_TRIP} show(off, memories.length, useSimd(), memories.length);`;
    expect(inProcess(WATCH, after)).toEqual([false, 0, true, 1]);
  });

  it('finishes a stream that was begun before the kernel was first made', () => {
    const after = `
      useSimd(false);
      const data = Buffer.from(Array.from({ length: 1e5 }, (_, index) => (index * index) % 977).join());
      const [packed, coder, pieces] = [codec.compress(data), codec.createDecompressor(), []];
      for (const half of [packed.subarray(0, packed.length >> 1), packed.subarray(packed.length >> 1)]) {
        coder.write(half);
        for (let piece; (piece = coder.read()); ) pieces.push(piece);
        useSimd();
      }
      coder.end();
      for (let piece; (piece = coder.read()); ) pieces.push(piece);
      show(data.equals(Buffer.concat(pieces)));`;
    expect(inProcess('', after)).toEqual([true]);
  });

  it.each([
    ['WebAssembly is deleted', 'delete globalThis.WebAssembly;', []],
    ['the engine has none', '', ['--no-expose-wasm']],
    ['compiling throws', "WebAssembly.Module = function () { throw new WebAssembly.CompileError('refused'); };", []],
    ['there is no memory for it', "WebAssembly.Memory = function () { throw new RangeError('none'); };", []],
  ])('falls back silently where %s', (_, before, flags) => {
    expect(inProcess(before, `${ROUND_TRIP} show(useSimd());`, flags)).toEqual([false]);
  });

  it('asks again for a memory that was refused, but only when it is switched on', () => {
    const before = `
      let tries = 0;
      WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
        construct(Real, args) { if (tries++ === 0) throw new RangeError('none'); return new Real(...args); },
      });`;
    expect(inProcess(before, `${ROUND_TRIP} show(tries, useSimd());`)).toEqual([1, true]);
  });

  it('tries to compile only once', () => {
    const before = "let tries = 0; WebAssembly.Module = function () { tries++; throw new Error('refused'); };";
    expect(inProcess(before, `${ROUND_TRIP} useSimd(); show(tries);`)).toEqual([1]);
  });
}
