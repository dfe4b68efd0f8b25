import MagicString from 'magic-string';
import type { Plugin } from 'rollup';

/** Rollup's nodes have their places in the text, which the types of ESTree leave out. */
const placeOf = (node: object): { start: number; end: number } => node as { start: number; end: number };

/** Every identifier that stands inside a function or a class, anywhere below `node`. */
function namesInFunctions(node: unknown, inside = false, names = new Set<string>()): Set<string> {
  if (typeof node !== 'object' || node === null) return names;
  const { type = '', name } = node as { type?: string; name?: string };
  if (inside && type === 'Identifier') names.add(name!);
  for (const child of Object.values(node)) namesInFunctions(child, inside || /Function|ClassBody/.test(type), names);
  return names;
}

/**
 * Gives each named import that a built file's functions use a `const` of its own. V8 compiles a module's own constant into a hot loop,
 * be it a table or a function to inline, but loads and checks an import at every use. No export of ours is reassigned
 * and no files import each other, so nothing else changes.
 */
export const bindImports: Plugin = {
  name: 'bind-imports',
  renderChunk(code, _chunk, { format }) {
    if (format !== 'es') return null;
    const result = new MagicString(code);
    const program = this.parse(code);
    const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
    const usedInFunctions = namesInFunctions(program);
    for (const specifier of imports.flatMap((node) => node.specifiers)) {
      if (specifier.type !== 'ImportSpecifier' || specifier.imported.type !== 'Identifier') continue;
      const { name } = specifier.local;
      if (!usedInFunctions.has(name)) continue;
      result.update(placeOf(specifier).start, placeOf(specifier).end, `${specifier.imported.name} as $${name}`);
      result.appendLeft(placeOf(imports.at(-1)!).end, `\nconst ${name} = $${name};`);
    }
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
};
