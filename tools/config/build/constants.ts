/**
 * Puts the value of each constant number or string in place of its name, so that hot loops use named constants at no cost: as
 * literals they also survive a user's own bundler, which may turn every top-level `const` into a `var`.
 */
import { existsSync, readFileSync } from 'node:fs';
import type MagicString from 'magic-string';
import type {
  ExportDeclaration,
  Expression,
  ImportDeclaration,
  Node,
  SourceFile,
  StringLiteral,
  SyntaxKind,
} from 'typescript';
import { sourceOfImport } from './sources.js';
import { isReference, parse, refuse } from './syntax.js';
import ts from './typescript.js';

type Value = number | string;
type Constants = Map<string, Value>;

const CONSTANT_NAME = /^[A-Z][A-Z0-9_]*$/;

/** Every operator that makes a number of two. */
const BINARY_OPERATORS: Partial<Record<SyntaxKind, (left: number, right: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (left, right) => left + right,
  [ts.SyntaxKind.MinusToken]: (left, right) => left - right,
  [ts.SyntaxKind.AsteriskToken]: (left, right) => left * right,
  [ts.SyntaxKind.SlashToken]: (left, right) => left / right,
  [ts.SyntaxKind.PercentToken]: (left, right) => left % right,
  [ts.SyntaxKind.AsteriskAsteriskToken]: (left, right) => left ** right,
  [ts.SyntaxKind.LessThanLessThanToken]: (left, right) => left << right,
  [ts.SyntaxKind.GreaterThanGreaterThanToken]: (left, right) => left >> right,
  [ts.SyntaxKind.GreaterThanGreaterThanGreaterThanToken]: (left, right) => left >>> right,
  [ts.SyntaxKind.BarToken]: (left, right) => left | right,
  [ts.SyntaxKind.AmpersandToken]: (left, right) => left & right,
  [ts.SyntaxKind.CaretToken]: (left, right) => left ^ right,
};

const UNARY_OPERATORS: Partial<Record<SyntaxKind, (operand: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (operand) => operand,
  [ts.SyntaxKind.MinusToken]: (operand) => -operand,
  [ts.SyntaxKind.TildeToken]: (operand) => ~operand,
};

function evaluate(node: Expression, known: Constants): Value | undefined {
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return known.get(node.getText());
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return evaluate(node.expression, known);
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = evaluate(node.operand, known);
    return typeof operand === 'number' ? UNARY_OPERATORS[node.operator]?.(operand) : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const left = evaluate(node.left, known);
  const right = evaluate(node.right, known);
  return typeof left === 'number' && typeof right === 'number'
    ? BINARY_OPERATORS[node.operatorToken.kind]?.(left, right)
    : undefined;
}

/** JSON has no Infinity and no NaN, and neither it nor `String` keeps the sign of -0. */
function literalOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

const CONSTANTS_BY_PATH = new Map<string, Constants>();

/** The constants that the file at `path` has. */
export function constantsAt(path: string): Constants {
  // esbuild reports that, with the place of the import.
  if (!existsSync(path)) return new Map();
  if (!CONSTANTS_BY_PATH.has(path)) CONSTANTS_BY_PATH.set(path, constantsOf(parse(path, readFileSync(path, 'utf8'))));
  return CONSTANTS_BY_PATH.get(path)!;
}

/** The constants that an import or a re-export names, under their names in the file that has it. */
function constantsTaken(statement: ImportDeclaration | ExportDeclaration): [string, Value][] {
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  if (!statement.moduleSpecifier || !bindings || !('elements' in bindings)) return [];
  const wanted = [...bindings.elements].filter((element) => CONSTANT_NAME.test(element.name.text));
  const specifier = (statement.moduleSpecifier as StringLiteral).text;
  const path = wanted.length > 0 && sourceOfImport(specifier, statement.getSourceFile().fileName);
  if (!path) return [];
  return wanted.flatMap(({ name, propertyName = name }) => {
    const value = constantsAt(path).get(propertyName.text);
    return value === undefined ? [] : [[name.text, value]];
  });
}

/** The constants that a file has through `import * as format`, under such names as `format.MAGIC`. */
function constantsInNamespaces(file: SourceFile): [string, Value][] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const bindings = importClause?.namedBindings;
    if (!bindings || !ts.isNamespaceImport(bindings)) return [];
    const path = sourceOfImport((moduleSpecifier as StringLiteral).text, file.fileName);
    return [...(path ? constantsAt(path) : [])].map(([name, value]): [string, Value] => [
      `${bindings.name.text}.${name}`,
      value,
    ]);
  });
}

/** The constants that a file declares, or takes from any other file of the workspace. */
function constantsOf(file: SourceFile): Constants {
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

/** Whether `node` declares a name that a constant has, anywhere but at the top of the file. */
function hidesConstant(node: Node, known: Constants): boolean {
  if (ts.isVariableDeclaration(node) && !ts.isCatchClause(node.parent) && ts.isSourceFile(node.parent.parent.parent))
    return false;
  const isVariable =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node) || ts.isEnumMember(node);
  const isCode = ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isClassLike(node);
  return (isVariable || isCode) && known.has(node.name?.getText() ?? '');
}

/** Puts the values in `result`, which is the text of `file`. It goes by names, so nothing else may have a constant's. */
export function inlineConstants(file: SourceFile, result: MagicString): void {
  const known = new Map([...constantsOf(file), ...constantsInNamespaces(file)]);
  const visit = (node: Node): void => {
    if (
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isShorthandPropertyAssignment(node) ||
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
    )
      return;
    if (hidesConstant(node, known)) refuse(node, 'a variable may not have the name of a constant');
    // A bundler keeps a declaration such as `1 << 30` even where nothing uses it, but drops a literal.
    if (ts.isVariableDeclaration(node) && node.initializer && known.has(node.name.getText())) {
      result.update(node.initializer.getStart(), node.initializer.end, literalOf(known.get(node.name.getText())!));
      return;
    }
    const isUse = isReference(node) || ts.isBinaryExpression(node) || ts.isPropertyAccessExpression(node);
    const value = isUse ? evaluate(node, known) : undefined;
    if (value !== undefined) return void result.update(node.getStart(), node.end, `(${literalOf(value)})`);
    ts.forEachChild(node, visit);
  };
  visit(file);
}
