/**
 * Build steps that keep constants constant.
 *
 * esbuild turns each top-level `const` into a `var`, which an engine must load and check at every use. These steps let
 * hot loops use named constants at no cost.
 */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Options } from 'tsup';
import ts from 'typescript';

type Constants = Map<string, number>;

const CONSTANT_NAME = /^[A-Z][A-Z0-9_]*$/;

const OPERATORS: Partial<Record<ts.SyntaxKind, (left: number, right: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (left, right) => left + right,
  [ts.SyntaxKind.MinusToken]: (left, right) => left - right,
  [ts.SyntaxKind.AsteriskToken]: (left, right) => left * right,
  [ts.SyntaxKind.LessThanLessThanToken]: (left, right) => left << right,
  [ts.SyntaxKind.GreaterThanGreaterThanToken]: (left, right) => left >> right,
  [ts.SyntaxKind.BarToken]: (left, right) => left | right,
};

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

function evaluate(node: ts.Expression, known: Constants): number | undefined {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node)) return known.get(node.text);
  if (ts.isParenthesizedExpression(node)) return evaluate(node.expression, known);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = evaluate(node.operand, known);
    return operand === undefined ? undefined : -operand;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const left = evaluate(node.left, known);
  const right = evaluate(node.right, known);
  return left === undefined || right === undefined ? undefined : OPERATORS[node.operatorToken.kind]?.(left, right);
}

/** The numeric constants that a file declares or imports from its own package. */
function constantsOf(file: ts.SourceFile): Constants {
  const known: Constants = new Map();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const from = (statement.moduleSpecifier as ts.StringLiteral).text;
      const bindings = statement.importClause?.namedBindings;
      if (!from.startsWith('.') || !bindings || !ts.isNamedImports(bindings)) continue;
      const wanted = bindings.elements.filter((element) => CONSTANT_NAME.test(element.name.text));
      if (wanted.length === 0) continue;
      const theirs = constantsOf(parse(resolve(dirname(file.fileName), from.replace(/\.js$/, '.ts'))));
      for (const { name, propertyName } of wanted) {
        const value = theirs.get((propertyName ?? name).text);
        if (value !== undefined) known.set(name.text, value);
      }
    } else if (ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Const) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        const value = initializer && evaluate(initializer, known);
        if (value !== undefined && CONSTANT_NAME.test(name.getText())) known.set(name.getText(), value);
      }
    }
  }
  return known;
}

/** The source of a file with the value of each numeric constant in place of its name. Lint forbids shadowing. */
export function withConstantsInlined(path: string): string {
  const file = parse(path);
  const known = constantsOf(file);
  let result = '';
  let copied = 0;
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeQueryNode(node)) return;
    if (ts.isIdentifier(node) && known.has(node.text) && (node.parent as ts.NamedDeclaration).name !== node) {
      result += `${file.text.slice(copied, node.getStart())}(${known.get(node.text)})`;
      copied = node.end;
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return result + file.text.slice(copied);
}

/** Numbers become literals, which also survive a user's own bundler. */
export const inlineConstants: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'inline-constants',
  setup(build): void {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: withConstantsInlined(path), loader: 'ts' }));
  },
};

/** The names that are assigned to anywhere in a file, in any scope. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const addTarget = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, addTarget);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment) addTarget(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const counts = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
      if (counts) addTarget(node.operand);
    } else if (ts.isForInStatement(node) || ts.isForOfStatement(node)) {
      addTarget(node.initializer);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/** Tables and small functions become `const` again, so that V8 compiles them into the loops that use them. */
export const restoreConst: NonNullable<Options['plugins']>[number] = {
  name: 'restore-const',
  renderChunk(code): { code: string } {
    const assigned = assignedNames(ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest));
    return {
      code: code.replace(/^var ([\w$]+) = /gm, (line, name: string) =>
        assigned.has(name) ? line : `const ${name} = `,
      ),
    };
  },
};
