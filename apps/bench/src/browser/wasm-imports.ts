/** lz4-wasm imports its `.wasm` file as a module, which esbuild cannot do by itself. */
import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** A JavaScript module with the imports and exports of a WebAssembly one. */
function wrapperOf(path: string): string {
  const bytes = readFileSync(path);
  const compiled = new WebAssembly.Module(bytes);
  const sources = [...new Set(WebAssembly.Module.imports(compiled).map(({ module }) => JSON.stringify(module)))];
  const names = WebAssembly.Module.exports(compiled).map(({ name }) => name);
  return `
    ${sources.map((source, index) => `import * as source${index} from ${source};`).join('\n')}
    const imports = { ${sources.map((source, index) => `${source}: source${index}`).join(', ')} };
    const response = fetch('data:application/wasm;base64,${bytes.toString('base64')}');
    export const { ${names.join(', ')} } = (await WebAssembly.instantiateStreaming(response, imports)).instance.exports;`;
}

export const WASM_IMPORTS: Plugin = {
  name: 'wasm-imports',
  setup: (build) => build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: wrapperOf(path) })),
};
