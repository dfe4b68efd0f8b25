/** Our code without its WebAssembly kernel, which is what a browser bundle has by default. It also runs in browsers. */
import type { Contender } from './race.js';

/** A package's switch, from its `/simd` entry. */
export type UseSimd = (on?: boolean) => boolean;

/** `ours`, and the same with the kernel off. The kernel must be on before the race, and is on after it. */
export function andPlain(useSimd: UseSimd, ours: Contender): Contender[] {
  const plain: Contender = {
    name: `${ours.name}, plain`,
    note: 'no SIMD',
    prepare(input, index) {
      const work = ours.prepare(input, index);
      return async () => {
        useSimd(false);
        const fetch = await work();
        useSimd(true);
        return fetch;
      };
    },
  };
  return [ours, plain];
}
