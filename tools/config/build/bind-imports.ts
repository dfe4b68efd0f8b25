import MagicString from 'magic-string';
import type { Plugin } from 'rollup';

/** Rollup's nodes have their places in the text, which the types of ESTree leave out. */
const placeOf = (node: object): { start: number; end: number } => node as { start: number; end: number };

/**
 * Gives each named import of a built file a `const` of its own. V8 compiles a module's own constant into a hot loop,
 * be it a table or a function to inline, but loads and checks an import at every use. No export of ours is reassigned
 * and no files import each other, so nothing else changes.
 */
export const bindImports: Plugin = {
  name: 'bind-imports',
  renderChunk(code, _chunk, { format }) {
    if (format !== 'es') return null;
    const result = new MagicString(code);
    const imports = this.parse(code).body.filter((node) => node.type === 'ImportDeclaration');
    for (const specifier of imports.flatMap((node) => node.specifiers)) {
      if (specifier.type !== 'ImportSpecifier' || specifier.imported.type !== 'Identifier') continue;
      const { name } = specifier.local;
      result.update(placeOf(specifier).start, placeOf(specifier).end, `${specifier.imported.name} as $${name}`);
      result.appendLeft(placeOf(imports.at(-1)!).end, `\nconst ${name} = $${name};`);
    }
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
};
