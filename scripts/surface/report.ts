import { readFileSync } from 'node:fs';
import type { CustomElementDeclaration, Package } from 'custom-elements-manifest';
import { SymbolFlags, type Symbol as TsSymbol, type Type } from 'typescript/sync';
import { Declarations } from './declarations.js';
import { MANIFEST } from './elements.js';
import { entryPoints } from './entry-points.js';

const INTRODUCTION = `# Public surface

Every attribute, event, slot, part, state, CSS property and export. \`npm run surface\` writes this page from the code, and
CI fails when the two differ. A line that goes or changes may break a user.`;

/** The public surface of the built package, as Markdown with one promise on each line. */
export function surfaceReport(): string {
  const declarations = new Declarations();
  try {
    return `${[INTRODUCTION, ...elementSections(), ...entryPointSections(declarations)].join('\n\n')}\n`;
  } finally {
    declarations.close();
  }
}

function section(title: string, lines: readonly string[]): string {
  return [`## \`${title}\``, '', ...(lines.length ? ['```text', ...lines, '```'] : ['No exports.'])].join('\n');
}

function elementSections(): string[] {
  const { modules }: Package = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  const elements = modules.flatMap((module) => module.declarations) as CustomElementDeclaration[];
  return elements.map(({ tagName, attributes = [], events = [], ...others }) => {
    const names = (kind: string, items: readonly { name: string }[] = []): string[] =>
      items.map(({ name }) => `${kind} ${name || '(default)'}`);
    return section(`<${tagName}>`, [
      ...attributes.map(
        ({ name, type, default: fallback }) =>
          `attribute ${name}: ${type?.text ?? 'string'}${fallback ? ` = ${fallback}` : ''}`,
      ),
      ...events.map(({ name, type }) => `event ${name}: ${type.text}`),
      ...names('slot', others.slots),
      ...names('part', others.cssParts),
      ...names('state', others.cssStates),
      ...names('css', others.cssProperties),
    ]);
  });
}

function entryPointSections(declarations: Declarations): string[] {
  // An export is written out once. `detent` only gathers others, so it comes after them.
  const [all, ...parts] = entryPoints();
  const homes = new Map<number, string>();
  return [...parts, ...(all ? [all] : [])].map(({ specifier, file }) => {
    const exported = file.endsWith('.js') ? [...declarations.exportsOf(file)] : [];
    const lines = exported.flatMap(([name, symbol]) => {
      if (homes.has(symbol.id)) return `${name}, as in ${homes.get(symbol.id)}`;
      homes.set(symbol.id, specifier);
      return exportLines(declarations, name, symbol);
    });
    return section(specifier, lines);
  });
}

function exportLines(declarations: Declarations, name: string, symbol: TsSymbol): string[] {
  const { checker } = declarations;
  if (!(symbol.flags & SymbolFlags.Type)) return [`${name}: ${declarations.writeValue(symbol)}`];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & SymbolFlags.TypeAlias) {
    // An alias may be put together from types that are not exported, whose members are public all the same.
    const variants = type.isUnionType() ? type.getTypes() : [type];
    const shapes = variants.filter((variant) => !((variant.getSymbol()?.flags ?? 0) & SymbolFlags.Class));
    const members = new Set(shapes.flatMap((shape) => memberLines(declarations, shape)));
    return [type.isIntersectionType() ? `type ${name}` : `type ${name} = ${declarations.spellOut(type)}`, ...members];
  }
  const members = memberLines(declarations, type);
  if (!(symbol.flags & SymbolFlags.Class)) return [`interface ${declarations.write(type)}`, ...members];
  const statics = checker.getTypeOfSymbol(symbol);
  return [
    `class ${declarations.write(type)}`,
    ...statics.getConstructSignatures().map((signature) => `  ${declarations.writeSignature(signature)}`),
    ...memberLines(declarations, statics, 'static '),
    ...members,
  ];
}

function memberLines(declarations: Declarations, owner: Type, prefix = ''): string[] {
  return declarations
    .membersOf(owner)
    .map(
      ({ name, type, isReadonly, isOptional }) =>
        `  ${prefix}${isReadonly ? 'readonly ' : ''}${name}${isOptional ? '?' : ''}: ${type}`,
    );
}
