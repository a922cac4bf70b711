import { quoted, type Locate } from '../market/finding.ts';
import { parseQuantity } from '../market/quantity.ts';
import { refuse } from '../market/refusal.ts';
import { XSI_NAMESPACE } from './namespaces.ts';
import type { Field } from './schema.ts';
import { complexType, describeType, fieldNamed, simpleType } from './types.ts';
import { attributeIn, locationOf, type XmlElement } from './xml-tree.ts';

/** Turns an element into plain data of its generated type. */
export function readMessage(root: XmlElement): { message: object; locate: Locate } {
  // Paired up only when something has to be located, which is seldom.
  const [objects, elements]: [object[], XmlElement[]] = [[], []];
  let sources: Map<object, XmlElement | undefined> | undefined;

  function readValue(text: string, field: Field, element: XmlElement): unknown {
    switch (simpleType(field.type).base) {
      case 'string':
        return text;
      case 'token':
      case 'dateTime':
        return text.trim();
      case 'date':
        // An offset does not shift the market day.
        return text.trim().slice(0, 10);
      case 'boolean':
        return /true|1/.test(text);
      case 'decimal':
        return parseQuantity(text.trim());
      case 'base64Binary': {
        const base64 = text.replace(/[ \t\r\n]+/g, '');
        // libxml2 skips over characters that are not base64, which would change the file.
        if (/^[A-Za-z0-9+/]*={0,2}$/.test(base64)) return base64;
        const remedy = `Give ${describeType(field.type)}.`;
        return refuse(
          'schema.value',
          `${field.name} is ${quoted(text)}`,
          remedy,
          locationOf(element, root),
        );
      }
      case 'long':
        if (Number.isSafeInteger(Number(text))) return Number(text);
        return refuse(
          'limit.integer',
          `${field.name} is ${quoted(text)}`,
          `Give a whole number within ±${Number.MAX_SAFE_INTEGER}.`,
          locationOf(element, root),
        );
    }
  }

  function readElement(element: XmlElement, field: Field): unknown {
    const nil = field.nillable && attributeIn(element, XSI_NAMESPACE, 'nil');
    if (nil === 'true' || nil === '1') return null;
    const type = complexType(field.type);
    if (!type) return readValue(element.text, field, element);

    const data: Record<string, unknown> = {};
    objects.push(data);
    elements.push(element);
    for (const attribute of type.attributes) {
      const text = element.attributes[attribute.name]?.value;
      if (text !== undefined) data[attribute.name] = readValue(text, attribute, element);
    }
    for (const { name, max } of type.elements) if (max !== 1) data[name] = [];
    for (const child of element.children) {
      const declared = fieldNamed(type.elements, child.name);
      // Only a reply can have one, from a gateway whose schema is newer than ours.
      if (!declared) continue;
      const value = readElement(child, declared);
      if (declared.max === 1) data[declared.name] = value;
      else (data[declared.name] as unknown[]).push(value);
    }
    return data;
  }

  return {
    message: readElement(root, { name: root.name, type: root.name, min: 1, max: 1 }) as object,
    locate(data, field) {
      sources ??= new Map(objects.map((object, index) => [object, elements[index]]));
      const element = sources.get(data);
      const child = element?.children.find(({ name }) => name === field);
      return element && locationOf(child ?? element, root);
    },
  };
}
