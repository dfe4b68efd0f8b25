/**
 * Puts the value of each constant number or string in place of its name, so that hot loops use named constants at no cost: as
 * literals they also survive a user's own bundler, which may turn every top-level `const` into a `var`.
 */
import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { expandInlineFunctions } from './inline.js';
import { sourceOfImport } from './sources.js';
import ts from './typescript.cjs';

type Value = number | string;
type Constants = Map<string, Value>;

const CONSTANT_NAME = /^[A-Z][A-Z0-9_]*$/;

const OPERATORS: Partial<Record<ts.SyntaxKind, (left: number, right: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (left, right) => left + right,
  [ts.SyntaxKind.MinusToken]: (left, right) => left - right,
  [ts.SyntaxKind.AsteriskToken]: (left, right) => left * right,
  [ts.SyntaxKind.AsteriskAsteriskToken]: (left, right) => left ** right,
  [ts.SyntaxKind.LessThanLessThanToken]: (left, right) => left << right,
  [ts.SyntaxKind.GreaterThanGreaterThanToken]: (left, right) => left >> right,
  [ts.SyntaxKind.BarToken]: (left, right) => left | right,
};

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

function evaluate(node: ts.Expression, known: Constants): Value | undefined {
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return known.get(node.getText());
  if (ts.isParenthesizedExpression(node)) return evaluate(node.expression, known);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = evaluate(node.operand, known);
    return typeof operand === 'number' ? -operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const left = evaluate(node.left, known);
  const right = evaluate(node.right, known);
  return typeof left === 'number' && typeof right === 'number'
    ? OPERATORS[node.operatorToken.kind]?.(left, right)
    : undefined;
}

const CONSTANTS_BY_PATH = new Map<string, Constants>();

/** The constants that the file at `path` has. */
export function constantsAt(path: string): Constants {
  if (!CONSTANTS_BY_PATH.has(path)) CONSTANTS_BY_PATH.set(path, constantsOf(parse(path)));
  return CONSTANTS_BY_PATH.get(path)!;
}

/** The constants that an import or a re-export names, under their names in the file that has it. */
function constantsTaken(statement: ts.ImportDeclaration | ts.ExportDeclaration): [string, Value][] {
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  if (!statement.moduleSpecifier || !bindings || !('elements' in bindings)) return [];
  const wanted = [...bindings.elements].filter((element) => CONSTANT_NAME.test(element.name.text));
  const specifier = (statement.moduleSpecifier as ts.StringLiteral).text;
  const path = wanted.length > 0 && sourceOfImport(specifier, statement.getSourceFile().fileName);
  if (!path) return [];
  return wanted.flatMap(({ name, propertyName = name }) => {
    const value = constantsAt(path).get(propertyName.text);
    return value === undefined ? [] : [[name.text, value]];
  });
}

/** The constants that a file has through `import * as format`, under such names as `format.MAGIC`. */
function constantsInNamespaces(file: ts.SourceFile): [string, Value][] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamespaceImport(bindings)) return [];
    const path = sourceOfImport((moduleSpecifier as ts.StringLiteral).text, file.fileName);
    return [...(path ? constantsAt(path) : [])].map(([name, value]): [string, Value] => [
      `${bindings.name.text}.${name}`,
      value,
    ]);
  });
}

/** The constants that a file declares, or takes from any other file of the workspace. */
function constantsOf(file: ts.SourceFile): Constants {
  const known: Constants = new Map();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      for (const [name, value] of constantsTaken(statement)) known.set(name, value);
    } else if (ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Const) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        const value = initializer && evaluate(initializer, known);
        if (value !== undefined && CONSTANT_NAME.test(name.getText())) known.set(name.getText(), value);
      }
    }
  }
  return known;
}

/** A file's source with the values, and its inline functions, in place. It goes by names alone, which is safe since lint forbids shadowing. */
export function withConstantsInlined(path: string): MagicString {
  const file = parse(path);
  const known = new Map([...constantsOf(file), ...constantsInNamespaces(file)]);
  const result = new MagicString(file.text);
  const visit = (node: ts.Node): void => {
    if (
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
    )
      return;
    // A bundler keeps a declaration such as `1 << 30` even where nothing uses it, but drops a literal.
    if (ts.isVariableDeclaration(node) && node.initializer && known.has(node.name.getText())) {
      result.update(node.initializer.getStart(), node.initializer.end, JSON.stringify(known.get(node.name.getText())));
      return;
    }
    const isUse = ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node;
    const value =
      isUse || ts.isBinaryExpression(node) || ts.isPropertyAccessExpression(node) ? evaluate(node, known) : undefined;
    if (value !== undefined) return void result.update(node.getStart(), node.end, `(${JSON.stringify(value)})`);
    ts.forEachChild(node, visit);
  };
  visit(file);
  expandInlineFunctions(file, result);
  return result;
}
