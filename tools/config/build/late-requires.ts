/** In CommonJS, our files load each other with `require` even late. `import()` fails in test runners such as Jest. */
import MagicString from 'magic-string';
import { chunkPlugin } from './chunk-plugin.js';
import { findAll, parse } from './syntax.js';
import ts from './typescript.js';

export const lateRequires = chunkPlugin('late-requires', (code, format) => {
  if (format !== 'cjs' || !code.includes('import(')) return undefined;
  const result = new MagicString(code);
  for (const call of findAll(parse('chunk.js', code), ts.isCallExpression)) {
    const [path] = call.arguments;
    if (call.expression.kind === ts.SyntaxKind.ImportKeyword && ts.isStringLiteral(path) && path.text.startsWith('.'))
      result.update(call.getStart(), call.end, `Promise.resolve().then(() => require(${path.getText()}))`);
  }
  return result;
});
