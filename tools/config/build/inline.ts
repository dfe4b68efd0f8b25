/**
 * Puts the body of a local function that is marked `// @inline` in place of each call. Such a function works on the
 * variables of a hot loop, which stay in registers only if no closure has them. The source means the same unbuilt.
 */
import type MagicString from 'magic-string';
import ts from './typescript.cjs';

interface Template {
  parameters: string[];
  /** The names that the body declares at its top. */
  locals: string[];
  /** The statements, without their braces. */
  body: string;
}

function contains(node: ts.Node, test: (inner: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => contains(child, test)) ?? false);
}

const isVariable = (node: ts.Node): node is ts.Identifier =>
  ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);

const isMarked = (node: ts.Node): node is ts.VariableStatement =>
  ts.isVariableStatement(node) && /^\s*\/\/ @inline$/m.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));

function refuse(node: ts.Node, reason: string): never {
  const file = node.getSourceFile();
  throw new Error(`${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${reason}`);
}

/** Expands the calls in `result`, which is the text of `file`. It goes by names, which is safe since lint forbids shadowing. */
export function expandInlineFunctions(file: ts.SourceFile, result: MagicString): void {
  const textOf = (node: ts.Node): string => result.slice(node.getStart(), node.end);

  function expand(statement: ts.Statement, call: ts.CallExpression, { parameters, locals, body }: Template): void {
    if (call.arguments.length !== parameters.length) refuse(call, 'an inline function takes all of its arguments');
    const bound = parameters.filter((name, index) => call.arguments[index].getText() !== name);
    if (contains(call, (inner) => isVariable(inner) && [...bound, ...locals].includes(inner.text)))
      refuse(call, 'an argument may not use the name of a parameter or variable of the inline function');
    const bindings = bound.map((name) => `const ${name} = ${textOf(call.arguments[parameters.indexOf(name)])}; `);
    result.overwrite(statement.getStart(), statement.end, `{ ${bindings.join('')}${body} }`);
  }

  function visit(node: ts.Node, known: Map<string, Template>): void {
    if (isMarked(node)) {
      const [{ name, initializer }] = node.declarationList.declarations;
      if (!initializer || !ts.isArrowFunction(initializer) || !ts.isBlock(initializer.body))
        refuse(node, 'an inline function is an arrow function with a block');
      if (contains(initializer.body, ts.isReturnStatement)) refuse(node, 'an inline function has no return');
      visit(initializer.body, known);
      const parameters = initializer.parameters.map((parameter) => parameter.name.getText());
      const declarations = initializer.body.statements
        .filter(ts.isVariableStatement)
        .flatMap(({ declarationList }) => declarationList.declarations);
      const locals = declarations.map((declaration) => declaration.name.getText());
      known.set(name.getText(), { parameters, locals, body: textOf(initializer.body).slice(1, -1) });
      result.remove(node.getFullStart(), node.end);
      return;
    }
    if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
      const template = known.get(node.expression.expression.getText());
      if (template) return expand(node, node.expression, template);
    }
    if (isVariable(node) && known.has(node.text)) refuse(node, 'an inline function is called only as a statement');
    const inScope = ts.isBlock(node) ? new Map(known) : known;
    ts.forEachChild(node, (child) => visit(child, inScope));
  }

  if (file.text.includes('// @inline')) visit(file, new Map());
}
