import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Attribute, ClassMember, CustomElementDeclaration, Event } from 'custom-elements-manifest';
import { build } from 'rolldown';
import type { Symbol as TsSymbol, Type } from 'typescript/sync';
import { optionNameOf } from '../../src/dom/element.js';
import { byName, type Declarations, type Member } from './declarations.js';
import { entryPoints } from './entry-points.js';

/** The Custom Elements Manifest, from which editors complete tags and attributes. */
export const MANIFEST = 'dist/custom-elements.json';

/** The property that an attribute sets, where that is not its namesake. */
const FIELDS = new Map([['value', 'defaultValue']]);

interface Named {
  readonly name: string;
  readonly description: string;
}

export interface DescribedElement {
  /** The module that registers it. */
  readonly file: string;
  readonly declaration: CustomElementDeclaration & { readonly tagName: string };
}

/** Describes the elements of the built package, in the terms of a Custom Elements Manifest. */
export function describeElements(declarations: Declarations): Promise<DescribedElement[]> {
  const names = entryPoints().map(({ specifier }) => specifier.slice('detent/'.length));
  const elements = names.filter((name) => existsSync(`src/${name}/element.ts`));
  return Promise.all(elements.map(async (name) => describe(declarations, name, await defaultsOf(name))));
}

/** An element's table of options lies in its `options.ts`, or else in its `model.ts`. */
async function defaultsOf(name: string): Promise<object> {
  const file = ['options', 'model'].map((each) => `src/${name}/${each}.ts`).find(existsSync) as string;
  return (await import(pathToFileURL(resolve(file)).href))[`${name}Schema`].defaults;
}

async function describe(declarations: Declarations, name: string, defaults: object): Promise<DescribedElement> {
  const { checker } = declarations;
  const file = `dist/${name}/index.js`;
  const className = `${name.charAt(0).toUpperCase()}${name.slice(1)}Element`;
  const symbol = declarations.exportsOf(file).get(className) as TsSymbol;
  const members = declarations.membersOf(checker.getDeclaredTypeOfSymbol(symbol));
  const { observedAttributes } = (await import(pathToFileURL(resolve(file)).href))[className];
  const tagged = (tag: string): Named[] => taggedAs(declarations, symbol, tag);
  const attributes = (observedAttributes as string[]).flatMap(
    (attribute) => describeAttribute(declarations, attribute, members, defaults) ?? [],
  );
  const looks = entryPoints().filter(({ specifier }) => name === 'slider' && specifier.includes('/looks/'));
  return {
    file,
    declaration: {
      kind: 'class',
      customElement: true,
      name: className,
      tagName: `dt-${name}`,
      description: declarations.describe(symbol),
      superclass: { name: 'HTMLElement', package: 'global:' },
      attributes: byName([...attributes, ...tagged('attribute')]),
      members: members.map((member) => describeMember(declarations, member)),
      events: describeEvents(declarations, members),
      slots: tagged('slot'),
      cssParts: tagged('csspart'),
      cssStates: tagged('cssstate'),
      cssProperties: await findCssProperties([file, ...looks.map((look) => look.file)]),
    },
  };
}

/** Reads tags of the form `@slot name - Description`, from a class and the classes that it extends. */
function taggedAs(declarations: Declarations, symbol: TsSymbol, tag: string): Named[] {
  const { checker } = declarations;
  const own = checker.getJsDocTagsOfSymbol(symbol).flatMap(({ name: found, text = '' }) => {
    const [, name = '', description = ''] = /^(\S*?) ?- (.*)/s.exec(text) ?? [];
    if (found === tag && !description) throw new Error(`${symbol.name}: write "@${tag} ${text}" as "name - text".`);
    return found === tag ? { name, description } : [];
  });
  const base = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()?.[0]?.getSymbol();
  return byName([...own, ...(base ? taggedAs(declarations, base, tag) : [])]);
}

/** Undefined for an attribute that every element has, and for an option that only a function can set. */
function describeAttribute(
  declarations: Declarations,
  name: string,
  members: readonly Member[],
  defaults: object,
): Attribute | undefined {
  const fieldName = FIELDS.get(name) ?? optionNameOf(name);
  const field = members.find((member) => member.name === fieldName);
  const type = field && declarations.checker.getTypeOfSymbol(field.symbol);
  if (!type || type.getNonNullableType().getCallSignatures().length) return undefined;
  const fallback: unknown = Reflect.get(defaults, fieldName);
  const isNullable = type.getNonNullableType().id !== type.id;
  return {
    name,
    fieldName,
    description: field.description || undefined,
    // Editors offer the words of a union, but do not look into an alias.
    type: { text: declarations.spellOut(type.getNonNullableType()) + (isNullable ? ' | null' : '') },
    default: fallback == null ? undefined : JSON.stringify(fallback),
  };
}

function describeMember(declarations: Declarations, member: Member): ClassMember {
  const { checker } = declarations;
  const common = { name: member.name, description: member.description || undefined };
  const signature = member.isMethod && checker.getTypeOfSymbol(member.symbol).getCallSignatures()[0];
  if (!signature)
    return { kind: 'field', ...common, type: { text: member.type }, readonly: member.isReadonly || undefined };
  const parameters = signature.getParameters().map((parameter) => ({
    name: parameter.name,
    type: { text: declarations.write(checker.getTypeOfSymbol(parameter)) },
  }));
  const result = { type: { text: declarations.write(signature.getReturnType()) } };
  return { kind: 'method', ...common, parameters, return: result };
}

/** The events are those that `addEventListener` is typed for: the second argument of `Listeners`. */
function describeEvents(declarations: Declarations, members: readonly Member[]): Event[] {
  const { checker } = declarations;
  const { symbol } = members.find(({ name }) => name === 'addEventListener') as Member;
  const listeners = checker.getTypeOfSymbol(symbol);
  const events = listeners.isTypeReference() && checker.getTypeArguments(listeners)[1];
  return declarations
    .membersOf(events as Type)
    .map(({ name, description, type }) => ({ name, description: description || undefined, type: { text: type } }));
}

/** Every public custom property in the code that some modules load. */
async function findCssProperties(input: string[]): Promise<{ name: string }[]> {
  const { output } = await build({ input, write: false, platform: 'browser', output: { comments: false } });
  const code = output.map((chunk) => (chunk.type === 'chunk' ? chunk.code : '')).join('\n');
  return [...new Set(code.match(/--dt-[a-z-]+/g))].sort().map((name) => ({ name }));
}
