/** Small questions about syntax trees. */
import type { Identifier, NamedDeclaration, Node, SourceFile } from 'typescript';
import ts from './typescript.js';

export const parse = (path: string, text: string): SourceFile =>
  ts.createSourceFile(
    path,
    text,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
    true,
  );

/** `node` and all nodes below it that pass the test, in the order of the text. */
export function findAll<Found extends Node>(node: Node, test: (inner: Node) => inner is Found): Found[];
export function findAll(node: Node, test: (inner: Node) => boolean): Node[];
export function findAll(node: Node, test: (inner: Node) => boolean): Node[] {
  const found: Node[] = [];
  const visit = (inner: Node): void => {
    if (test(inner)) found.push(inner);
    ts.forEachChild(inner, visit);
  };
  visit(node);
  return found;
}

/** Whether this is the use of a variable: neither the name of a property or a label, nor the name that a declaration gives. */
export function isReference(node: Node): node is Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { name, propertyName, label } = node.parent as NamedDeclaration & { propertyName?: Node; label?: Node };
  return ts.isShorthandPropertyAssignment(node.parent) || ![name, propertyName, label].includes(node);
}

export const referencesIn = (node: Node): Set<string> => new Set(findAll(node, isReference).map(({ text }) => text));

/** What a node writes to, if it is an assignment, an increment, a decrement, or a loop over keys or items. */
function targetOf(node: Node): Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  return ts.isForOfStatement(node) || ts.isForInStatement(node) ? node.initializer : undefined;
}

/** The variables that may be assigned anywhere in `node`. For a pattern, that is every variable in it. */
export function assignedIn(node: Node): Set<string> {
  const targets = findAll(node, (inner) => targetOf(inner) !== undefined).map((inner) => targetOf(inner)!);
  const variables = targets.filter(
    (target) => !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target),
  );
  return new Set(variables.flatMap((target) => [...referencesIn(target)]));
}

/** Stops the build with a message that points at `node`. */
export function refuse(node: Node, reason: string): never {
  const file = node.getSourceFile();
  throw new Error(`${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${reason}`);
}
