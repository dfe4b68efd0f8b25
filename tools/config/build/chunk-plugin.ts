import remapping, { type DecodedSourceMap } from '@jridgewell/remapping';
import type MagicString from 'magic-string';
import type { Format, Options } from 'tsup';

export type TsupPlugin = NonNullable<Options['plugins']>[number];

/** A plugin that edits each built file. Whatever the format, the file is still an ES module then. */
export const chunkPlugin = (
  name: string,
  edit: (code: string, format: Format) => MagicString | undefined,
): TsupPlugin => ({
  name,
  renderChunk(code, chunk) {
    const result = edit(code, this.format);
    if (!result) return undefined;
    // tsup's own way to join two maps would lead esbuild's lines, such as its imports, to a file that does not exist.
    const map = result.generateDecodedMap({ hires: 'boundary' }) as DecodedSourceMap;
    chunk.map = remapping([map, chunk.map as string], () => null).toString();
    return { code: result.toString() };
  },
});
