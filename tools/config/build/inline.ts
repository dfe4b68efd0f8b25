/**
 * Puts the body of a local function that is marked `// @inline` in place of each call. Such a function works on the
 * variables of a hot loop, which stay in registers only if no closure has them. The source means the same unbuilt.
 */
import type MagicString from 'magic-string';
import type { CallExpression, Node, SourceFile, Statement } from 'typescript';
import { findAll, isReference, referencesIn, refuse } from './syntax.js';
import ts from './typescript.js';

interface InlineFunction {
  /** The block that declares it. */
  scope: Node;
  parameters: string[];
  /** The variables around it that it uses, itself or through other inline functions. */
  outer: Set<string>;
  /** Its block, with the calls in it expanded. */
  body: string;
}

type Known = Map<string, InlineFunction>;

const isMarked = (node: Node): boolean =>
  ts.isStatement(node) && /^\s*\/\/ @inline$/m.test(node.getFullText().slice(0, node.getLeadingTriviaWidth()));

/** The function whose `this` and `arguments` are seen at `node`. */
const ownerOf = (node: Node): Node | undefined =>
  ts.findAncestor(node, (outer) => ts.isClassLike(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)));

/** The variables that `scope` itself declares, if it is a block, a loop, a function or a `catch`. */
function declaredBy(scope: Node): string[] {
  const names: string[] = [];
  const visit = (node: Node): void => {
    if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
      if (ts.isIdentifier(node.name)) names.push(node.name.text);
      else node.name.elements.forEach(visit);
    } else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      names.push(node.name!.text);
    } else if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node) || ts.isCaseOrDefaultClause(node)) {
      ts.forEachChild(node, visit);
    }
  };
  ts.forEachChild(scope, visit);
  return names;
}

/** Whether `name`, as used at `node`, is declared somewhere between there and `scope`. */
function isDeclaredWithin(scope: Node, node: Node, name: string): boolean {
  for (let inner = node.parent; inner !== scope; inner = inner.parent)
    if (declaredBy(inner).includes(name)) return true;
  return false;
}

/** The block that takes the place of a call. `argumentTexts` are evaluated once, in order, before any parameter is in scope. */
function expansionOf(call: CallExpression, argumentTexts: string[], inline: InlineFunction): string {
  const { scope, parameters, outer, body } = inline;
  if (call.arguments.length !== parameters.length || call.arguments.some(ts.isSpreadElement))
    refuse(call, 'an inline function must be given all of its arguments');
  if (ownerOf(call) !== ownerOf(scope))
    refuse(call, 'an inline function must be called in the function that declares it');
  const hidden = [...outer].find((name) => isDeclaredWithin(scope, call, name));
  if (hidden) refuse(call, `the inline function uses another variable named ${hidden} than the one that is seen here`);

  const declare = (names: string[], values: string[]): string =>
    names.map((name, index) => `let ${name} = ${values[index]}; `).join('');
  const mentioned = referencesIn(call);
  if (!parameters.some((name) => mentioned.has(name))) return `{ ${declare(parameters, argumentTexts)}${body} }`;
  const copies = parameters.map((name) => `$${name}`);
  return `{ ${declare(copies, argumentTexts)}{ ${declare(parameters, copies)}${body} } }`;
}

/** Expands the calls in `result`, which is the text of `file`. */
export function expandInlineFunctions(file: SourceFile, result: MagicString): void {
  const textOf = (node: Node): string => result.slice(node.getStart(), node.end);

  function define(statement: Node, known: Known): void {
    if (!ts.isVariableStatement(statement))
      refuse(statement, 'an inline function must be a const with an arrow function');
    const [{ name, initializer }, ...others] = statement.declarationList.declarations;
    if (others.length > 0 || !initializer || !ts.isArrowFunction(initializer) || !ts.isBlock(initializer.body))
      refuse(statement, 'an inline function must be an arrow function with a block');
    const { parameters, body, modifiers } = initializer;
    if (
      modifiers ||
      parameters.some(
        (parameter) => !ts.isIdentifier(parameter.name) || parameter.initializer || parameter.dotDotDotToken,
      )
    )
      refuse(statement, 'an inline function must be synchronous, with plain names as its parameters');
    if (findAll(body, ts.isReturnStatement).length > 0) refuse(statement, 'an inline function must not contain return');
    visit(body, known);
    const used = findAll(body, isReference).filter((node) => !isDeclaredWithin(statement, node, node.text));
    known.set(name.getText(), {
      scope: statement.parent,
      parameters: parameters.map((parameter) => parameter.name.getText()),
      outer: new Set(used.flatMap(({ text }) => [text, ...(known.get(text)?.outer ?? [])])),
      body: textOf(body),
    });
    result.remove(statement.getFullStart(), statement.end);
  }

  function expand(statement: Statement, call: CallExpression, inline: InlineFunction, known: Known): void {
    for (const argument of call.arguments) visit(argument, known);
    result.overwrite(statement.getStart(), statement.end, expansionOf(call, call.arguments.map(textOf), inline));
  }

  function visit(node: Node, known: Known): void {
    if (isMarked(node)) return define(node, known);
    if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
      const inline = known.get(node.expression.expression.getText());
      if (inline) return expand(node, node.expression, inline, known);
    }
    if (isReference(node) && known.has(node.text)) refuse(node, 'an inline function must be called as a statement');
    const inScope = ts.isBlock(node) ? new Map(known) : known;
    ts.forEachChild(node, (child) => visit(child, inScope));
  }

  if (file.text.includes('// @inline')) visit(file, new Map());
}
