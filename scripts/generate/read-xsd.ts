import { XMLParser } from 'fast-xml-parser';
import type { ComplexType, Field, Schema, SimpleType } from '../../src/soap/schema.ts';

interface XsdNode {
  attributes: Partial<Record<string, string>>;
  children: Partial<Record<string, XsdNode[]>>;
  text: string;
}

export interface DocumentedSchema extends Schema {
  documentation: Map<string, string>;
}

/** Anything else in the XSD would be ignored without a word, so it stops the generator. */
const UNDERSTOOD = new Set(
  `schema annotation documentation simpleType complexType element attribute sequence choice all
   restriction enumeration pattern maxLength totalDigits fractionDigits minInclusive minExclusive
   maxInclusive`.split(/\s+/),
);

function toNode(parsed: unknown): XsdNode {
  const node: XsdNode = { attributes: {}, children: {}, text: '' };
  if (typeof parsed === 'string') return { ...node, text: parsed };
  for (const [key, value] of Object.entries(parsed as Record<string, unknown>)) {
    if (key.startsWith('@')) node.attributes[key.slice(1)] = String(value);
    else if (UNDERSTOOD.has(key)) node.children[key] = [value].flat().map(toNode);
    else throw new Error(`The generator does not understand xs:${key}.`);
  }
  return node;
}

const children = (node: XsdNode | undefined, name: string) => node?.children[name] ?? [];
const child = (node: XsdNode | undefined, name: string) => children(node, name)[0];

function attribute(node: XsdNode | undefined, name: string): string {
  const value = node?.attributes[name];
  if (value === undefined) throw new Error(`No ${name} in ${JSON.stringify(node?.attributes)}.`);
  return value.replace(/^(xs|mes):/, '');
}

function simpleType(node: XsdNode): SimpleType {
  const restriction = child(node, 'restriction');
  const facet = (name: string) => child(restriction, name)?.attributes.value;
  const values = children(restriction, 'enumeration').map((value) => attribute(value, 'value'));
  return {
    base: attribute(restriction, 'base') as SimpleType['base'],
    values: values.length ? values : undefined,
    maxLength: facet('maxLength'),
    fractionDigits: facet('fractionDigits'),
    minInclusive: facet('minInclusive'),
    minExclusive: facet('minExclusive'),
    maxInclusive: facet('maxInclusive'),
  };
}

function complexType(node: XsdNode | undefined): ComplexType {
  const choice = child(node, 'choice');
  const group = choice ?? child(node, 'sequence') ?? child(node, 'all');
  const field = (declaration: XsdNode, min: number, max = '1'): Field => ({
    name: attribute(declaration, 'name'),
    type: attribute(declaration, 'type'),
    min,
    max: max === 'unbounded' ? null : Number(max),
    nillable: declaration.attributes.nillable === 'true' || undefined,
  });
  return {
    attributes: children(node, 'attribute').map((declaration) =>
      field(declaration, declaration.attributes.use === 'required' ? 1 : 0),
    ),
    elements: children(group, 'element').map((declaration) => {
      const { minOccurs = '1', maxOccurs } = declaration.attributes;
      return field(declaration, choice ? 0 : Number(minOccurs), maxOccurs);
    }),
  };
}

export function readXsd(text: string): DocumentedSchema {
  const parser = new XMLParser({
    ignoreAttributes: false,
    ignoreDeclaration: true,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
  });
  const root = child(toNode(parser.parse(text)), 'schema');
  const documentation = new Map<string, string>();
  const named = <T>(kind: string, read: (node: XsdNode) => T): Record<string, T> =>
    Object.fromEntries(
      children(root, kind).map((node) => {
        const name = attribute(node, 'name');
        const note = child(child(node, 'annotation'), 'documentation');
        if (note) documentation.set(name, note.text);
        return [name, read(node)];
      }),
    );

  const messages = named('element', (node) => complexType(child(node, 'complexType')));
  const operations = Object.keys(messages).flatMap((name) => {
    const verb = /^(Submit|Delete|Get)(?!Confirmation|.*Response$)/.exec(name)?.[1];
    return verb
      ? [[name, verb === 'Get' ? `${name}Response` : `${verb}Confirmation`] as const]
      : [];
  });
  return {
    simpleTypes: named('simpleType', simpleType),
    complexTypes: { ...named('complexType', complexType), ...messages },
    operations: Object.fromEntries(operations),
    documentation,
  };
}
