/**
 * Writes down what a program can rely on in built packages. Types that no entry exports are spelled out where they are
 * used, so a report changes with what callers see, and not with how the source names it.
 */
import { join } from 'node:path';
import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext };
const PLAIN = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const BYTE_SOURCE = 'ArrayBuffer | ArrayBufferView<ArrayBufferLike> | SharedArrayBuffer';

class TypePrinter {
  private readonly checker: ts.TypeChecker;
  private readonly exported: ReadonlySet<ts.Symbol>;
  /** The types being spelled out, one of which may refer to itself. */
  private readonly open = new Set<ts.Type>();

  constructor(checker: ts.TypeChecker, exported: ReadonlySet<ts.Symbol>) {
    this.checker = checker;
    this.exported = exported;
  }

  /** One export. Classes and interfaces take a line for each member. */
  declaration(name: string, symbol: ts.Symbol): string {
    const [node] = symbol.declarations!;
    if (symbol.flags & ts.SymbolFlags.ValueModule) return `namespace ${name} { ${this.namesIn(symbol).join(', ')} }`;
    if (!(symbol.flags & ts.SymbolFlags.Type)) return this.constant(name, this.checker.getTypeOfSymbol(symbol));
    const head = name + this.typeParameters((node as ts.ClassDeclaration).typeParameters);
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    if (ts.isTypeAliasDeclaration(node)) {
      return `type ${head} = ${node.typeParameters ? node.type.getText().replace(/(\s|\/\*.*?\*\/)+/g, ' ') : this.unaliased(type)}`;
    }
    const isClass = ts.isClassDeclaration(node);
    const statics = isClass ? this.members(this.checker.getTypeOfSymbol(symbol)) : [];
    const lines = [...statics.map((member) => `static ${member}`), ...this.members(type)];
    return `${isClass ? 'class' : 'interface'} ${head} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
  }

  /** A function takes a line for each overload, so that one more changes no line. */
  private constant(name: string, type: ts.Type): string {
    const overloads = type.getCallSignatures();
    const texts = overloads.length > 1 ? overloads.map((signature) => this.signature(signature)) : [this.type(type)];
    return texts.map((text) => `const ${name}: ${text}`).join('\n');
  }

  private namesIn(module: ts.Symbol): string[] {
    return this.checker
      .getExportsOfModule(module)
      .map(({ name }) => name)
      .sort();
  }

  private typeParameters(nodes?: readonly ts.TypeParameterDeclaration[]): string {
    return nodes?.length ? `<${nodes.map((node) => node.getText()).join(', ')}>` : '';
  }

  private isOutside(symbol: ts.Symbol): boolean {
    return symbol.declarations?.some((node) => node.getSourceFile().fileName.includes('/node_modules/')) ?? false;
  }

  private named(name: string, args: readonly ts.Type[] = []): string {
    return args.length > 0 ? `${name}<${args.map((arg) => this.type(arg)).join(', ')}>` : name;
  }

  private type(type: ts.Type): string {
    const { aliasSymbol: alias, aliasTypeArguments: args } = type;
    // An alias such as Settings<typeof OPTIONS> says less than the object type that it comes to.
    const isComputed = args?.some((arg) => arg.symbol?.flags & ts.SymbolFlags.TypeLiteral);
    const isKnown = alias && (this.exported.has(alias) || (this.isOutside(alias) && !args));
    return isKnown && !isComputed
      ? this.named(alias.name, args?.length ? args : this.defaultsOf(alias))
      : this.unaliased(type);
  }

  /** The checker leaves an alias's default arguments out or not, by the order in which it has met the files. */
  private defaultsOf(alias: ts.Symbol): ts.Type[] {
    const { typeParameters = [] } = alias.declarations![0] as ts.TypeAliasDeclaration;
    return typeParameters.map((parameter) => this.checker.getTypeFromTypeNode(parameter.default!));
  }

  private unaliased(type: ts.Type): string {
    const { symbol, target } = type as ts.TypeReference;
    const isNominal = symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const isKnown = isNominal && (this.exported.has(symbol) || this.isOutside(symbol) || this.open.has(type));
    if (!isKnown) return this.spelledOut(type);
    const args = target ? this.checker.getTypeArguments(type as ts.TypeReference) : [];
    return this.named(symbol.name, args.slice(0, target?.typeParameters?.length ?? 0));
  }

  private spelledOut(type: ts.Type): string {
    if (type.isUnion()) {
      const parts = type.types.map((part) => this.type(part)).map((text) => (/^[(<]/.test(text) ? `(${text})` : text));
      const isBoolean = parts.includes('false') && parts.includes('true');
      const merged = parts.map((text) => (isBoolean && /^(false|true)$/.test(text) ? 'boolean' : text));
      return [...new Set(merged)].sort().join(' | ');
    }
    if (type.isIntersection()) return type.types.map((part) => this.type(part)).join(' & ');
    const isPlain = !(type.flags & ts.TypeFlags.Object) || this.checker.isTupleType(type) || this.open.has(type);
    if (isPlain) return this.checker.typeToString(type, undefined, PLAIN);
    this.open.add(type);
    const members = this.members(type);
    this.open.delete(type);
    if (members.length === 0) return this.checker.typeToString(type, undefined, PLAIN);
    return members.length === 1 && type.getCallSignatures().length === 1 ? members[0] : `{ ${members.join('; ')} }`;
  }

  private members(type: ts.Type): string[] {
    const indexes = this.checker.getIndexInfosOfType(type);
    return [
      ...type.getCallSignatures().map((signature) => this.signature(signature)),
      ...type.getConstructSignatures().map((signature) => `new ${this.signature(signature)}`),
      ...indexes.map((index) => `[key: ${this.type(index.keyType)}]: ${this.type(index.type)}`),
      ...type
        .getProperties()
        .flatMap((property) => this.property(property))
        .sort(),
    ];
  }

  private property(symbol: ts.Symbol): string[] {
    const modifiers = symbol.valueDeclaration ? ts.getCombinedModifierFlags(symbol.valueDeclaration) : 0;
    const isHidden = modifiers & ts.ModifierFlags.Private || symbol.name === 'prototype';
    if (isHidden || this.isOutside(symbol)) return [];
    const access = modifiers & ts.ModifierFlags.Protected ? 'protected ' : '';
    return [access + this.slot(symbol, (symbol.flags & ts.SymbolFlags.Optional) !== 0)];
  }

  private slot(symbol: ts.Symbol, optional: boolean): string {
    const type = this.checker.getTypeOfSymbol(symbol);
    const name = this.checker.symbolToString(symbol);
    const text = this.type(optional ? this.checker.getNonNullableType(type) : type);
    // A union loses its name inside another.
    return `${name}${optional ? '?' : ''}: ${text.replaceAll(BYTE_SOURCE, 'ByteSource')}`;
  }

  private signature(signature: ts.Signature): string {
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration;
      return (node.dotDotDotToken ? '...' : '') + this.slot(parameter, this.checker.isOptionalParameter(node));
    });
    const generics = this.typeParameters(signature.getDeclaration()?.typeParameters);
    return `${generics}(${parameters.join(', ')}) => ${this.type(signature.getReturnType())}`;
  }
}

/** The exports of each specifier, as it is imported in `project`. */
export function programOf(project: string, specifiers: string[]): { checker: ts.TypeChecker; exports: ts.Symbol[][] } {
  const files = specifiers.map((specifier) => {
    const from = join(project, 'use.mts');
    const found = ts.resolveModuleName(specifier, from, OPTIONS, ts.sys, undefined, undefined, ts.ModuleKind.ESNext);
    return found.resolvedModule!.resolvedFileName;
  });
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const exports = files.map((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .sort((left, right) => (left.name < right.name ? -1 : 1)),
  );
  return { checker, exports };
}

/** The declarations of each specifier. */
export function describeExports(project: string, specifiers: string[]): Map<string, string[]> {
  const { checker, exports } = programOf(project, specifiers);
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const printer = new TypePrinter(checker, new Set(exports.flat().map(resolve)));
  return new Map(
    specifiers.map((specifier, index) => [
      specifier,
      exports[index].map((symbol) => printer.declaration(symbol.name, resolve(symbol))),
    ]),
  );
}
