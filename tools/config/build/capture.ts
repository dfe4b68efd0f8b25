/**
 * Keeps hot code fast in any bundle. V8 compiles a table or a helper into a loop only if the variable that holds it cannot
 * change. At the top of an ES module that is true only of a `const`, and bundlers such as esbuild make each of those a
 * `var`; an import is loaded at every use too. A parameter that is never assigned is constant in every bundle, so
 *
 *     function decode() { … MEMORY … }
 *
 * becomes
 *
 *     var decode = (function (MEMORY) { function decode() { … MEMORY … } return decode; })(MEMORY);
 *
 * The call is marked as pure, so a bundler still drops what is not used.
 */
import MagicString from 'magic-string';
import type { Node, Statement } from 'typescript';
import { chunkPlugin } from './chunk-plugin.js';
import { assignedIn, findAll, parse, referencesIn } from './syntax.js';
import ts from './typescript.js';

const BIT_OPERATOR = /^(<<|>>>?|[&|^])=?$/;

const isTable = (node: Node | undefined): boolean =>
  !!node && ts.isIdentifier(node) && /^[A-Z][A-Z\d_]+$/.test(node.text);

/**
 * A loop that never pauses, work on bits, or a read of a table such as `MEMORY.links`. Other code gains nothing, and each
 * wrapper adds to a bundle's size and to the time of an import.
 */
function isSignOfHotCode(node: Node): boolean {
  if (ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node))
    return findAll(node, ts.isYieldExpression).length === 0;
  if (ts.isBinaryExpression(node)) return BIT_OPERATOR.test(node.operatorToken.getText());
  if (ts.isVariableDeclaration(node)) return isTable(node.initializer);
  const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isMember && isTable(node.expression) && !(ts.isCallExpression(node.parent) && node.parent.expression === node);
}

/** The name of the function or class that a statement declares, if that is all it does. */
function codeDeclaredBy(statement: Statement): string | undefined {
  if (ts.isFunctionDeclaration(statement)) return statement.name!.text;
  if (!ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1) return undefined;
  const [{ name, initializer }] = statement.declarationList.declarations;
  const isCode = initializer && (ts.isFunctionLike(initializer) || ts.isClassExpression(initializer));
  return isCode ? name.getText() : undefined;
}

function variablesDeclaredBy(statement: Statement): string[] {
  if (ts.isFunctionDeclaration(statement)) return [statement.name!.text];
  // A namespace that is passed as a value would keep all of its module in a bundle.
  if (ts.isImportDeclaration(statement)) return findAll(statement, ts.isImportSpecifier).map(({ name }) => name.text);
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return declarations.map(({ name }) => name.getText());
}

/** Wraps the hot functions and classes of a file as esbuild writes it: every class is a `var`, and the exports are a list. */
export function withBindingsCaptured(code: string): MagicString {
  const file = parse('chunk.js', code);
  const result = new MagicString(code);
  const assigned = assignedIn(file);
  const functions = new Map(file.statements.filter(ts.isFunctionDeclaration).map((node) => [node.name!.text, node]));
  /** The variables that have their values by now. */
  const ready = new Set(file.statements.filter(ts.isImportDeclaration).flatMap(variablesDeclaredBy));
  const placed = new Set<Statement>();

  function wrap(statement: Statement, references: string[]): void {
    const name = codeDeclaredBy(statement);
    const captured = references.filter((used) => ready.has(used) && !assigned.has(used)).join(', ');
    if (!name || assigned.has(name) || !captured || findAll(statement, isSignOfHotCode).length === 0) return;
    result.prependRight(statement.getStart(), `var ${name} = /* @__PURE__ */ (function (${captured}) {\n`);
    result.appendLeft(statement.end, `\nreturn ${name};\n})(${captured});`);
  }

  /** A function that is wrapped is no longer hoisted, so it moves before the first statement that can reach it. */
  function place(statement: Statement | undefined, before: Statement): void {
    if (!statement || placed.has(statement)) return;
    placed.add(statement);
    const references = [...referencesIn(statement)];
    for (const name of references) place(functions.get(name), before);
    wrap(statement, references);
    if (statement !== before) result.move(statement.getFullStart(), statement.end, before.getStart());
    for (const name of variablesDeclaredBy(statement)) ready.add(name);
  }

  for (const statement of file.statements) place(statement, statement);
  return result;
}

export const captureBindings = chunkPlugin('capture-bindings', withBindingsCaptured);
