import { resolve } from 'node:path';
import { isVariableDeclaration } from 'typescript/ast/is';
import {
  API,
  type Checker,
  type Signature,
  SymbolFlags,
  type Symbol as TsSymbol,
  type Type,
  TypeFormatFlags,
} from 'typescript/sync';
import { entryPoints } from './entry-points.js';

const IN_FULL = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const UNREACHABLE = ['prototype', '#private'];

/** A property or a method. */
export interface Member {
  readonly name: string;
  readonly type: string;
  readonly description: string;
  readonly isMethod: boolean;
  readonly isReadonly: boolean;
  readonly isOptional: boolean;
  readonly symbol: TsSymbol;
}

function declarationsOf(file: string): string {
  return resolve(file.replace(/\.js$/, '.d.ts'));
}

/** The built package as a user's compiler sees it, and so without what is marked as internal. */
export class Declarations {
  readonly checker: Checker;
  readonly #api = new API();

  constructor() {
    const roots = entryPoints().flatMap(({ file }) => (file.endsWith('.js') ? declarationsOf(file) : []));
    const { options } = this.#api.parseConfigFile(resolve('tsconfig.json'));
    this.checker = this.#api.createProgram(roots, options).getProject().checker;
  }

  close(): void {
    this.#api.close();
  }

  /** What a module exports, by name and in alphabetical order. */
  exportsOf(file: string): Map<string, TsSymbol> {
    const { checker } = this;
    const module = checker.getSymbolOfSourceFile(declarationsOf(file));
    if (!module) throw new Error(`${file} has no declarations. Run "npm run build".`);
    const original = (symbol: TsSymbol): TsSymbol =>
      symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map(byName(checker.getExportsOfModule(module)).map((symbol) => [symbol.name, original(symbol)]));
  }

  /** The members that this package declares, which leaves out those of the DOM and of frameworks. */
  membersOf(type: Type): Member[] {
    const { checker } = this;
    const own = checker
      .getPropertiesOfType(type)
      .filter((symbol) => !UNREACHABLE.includes(symbol.name) && isOurs(symbol));
    return byName(own).map((symbol) => ({
      name: symbol.name,
      type: this.write(checker.getTypeOfSymbol(symbol)),
      description: this.describe(symbol),
      isMethod: Boolean(symbol.flags & SymbolFlags.Method),
      isReadonly: checker.isReadonlySymbol(symbol),
      isOptional: Boolean(symbol.flags & SymbolFlags.Optional),
      symbol,
    }));
  }

  describe(symbol: TsSymbol): string {
    return this.checker.getDocumentationCommentOfSymbol(symbol);
  }

  write(type: Type): string {
    return this.checker.typeToString(type, undefined, IN_FULL);
  }

  /** The type of a value, in the words of its declaration if it has them, since the compiler expands aliases. */
  writeValue(symbol: TsSymbol): string {
    const node = symbol.valueDeclaration?.resolve();
    const stated = node && isVariableDeclaration(node) && node.type?.getText();
    return stated ? stated.replace(/\s+/g, ' ') : this.write(this.checker.getTypeOfSymbol(symbol));
  }

  writeSignature(signature: Signature): string {
    return this.checker.signatureToString(signature, undefined, IN_FULL);
  }

  /** Writes what an alias stands for, in place of its name. */
  spellOut(type: Type): string {
    return this.checker.typeToString(type, undefined, IN_FULL | TypeFormatFlags.InTypeAlias);
  }
}

/** Code point order, which unlike a locale's is the same on every machine. */
export function byName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function isOurs(symbol: TsSymbol): boolean {
  // The compiler may give paths in lower case, and always with forward slashes.
  const dist = `${resolve('dist').replaceAll('\\', '/')}/`.toLowerCase();
  return symbol.declarations.some(({ path }) => path.toLowerCase().startsWith(dist));
}
