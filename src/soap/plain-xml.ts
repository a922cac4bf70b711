// The tree of a plain document, several times faster than a full parser gives it. It checks
// little: the caller must have libxml2 confirm that the text is well-formed.
import type { SaxesAttributeNS } from 'saxes';
import { XML_LIMITS, type XmlElement } from './xml-tree.ts';

/** References, comments, CDATA, instructions, a lone carriage return, and the reserved prefix. */
const NOT_PLAIN = /&|<[!?]|\r(?!\n)|xmlns:xml|www\.w3\.org\/(?:XML|2000\/xmlns)/;
const NAME = /[A-Za-z_][\w.-]*(?::[A-Za-z_][\w.-]*)?/y;
const [SPACE, SLASH, EQUALS, GREATER] = [32, 47, 61, 62];
const QUOTES = [34, 39];

type Namespaces = ReadonlyMap<string, string>;
const OUTERMOST: Namespaces = new Map([
  ['', ''],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

class Scanner {
  readonly #text: string;
  #at = 0;
  #line = 1;
  #nextBreak: number;
  #elements = 0;

  constructor(text: string) {
    this.#text = text;
    this.#nextBreak = text.indexOf('\n');
  }

  #name(): string | undefined {
    const start = (NAME.lastIndex = this.#at);
    return NAME.test(this.#text) ? this.#text.slice(start, (this.#at = NAME.lastIndex)) : undefined;
  }

  #skipSpace(): number {
    while (this.#text.charCodeAt(this.#at) <= SPACE) this.#at++;
    return this.#text.charCodeAt(this.#at);
  }

  #attribute(): SaxesAttributeNS | undefined {
    const text = this.#text;
    const name = this.#name();
    if (name === undefined || text.charCodeAt(this.#at) !== EQUALS) return undefined;
    const quote = text.charCodeAt(this.#at + 1);
    if (!QUOTES.includes(quote)) return undefined;
    const start = this.#at + 2;
    let end = start;
    // White space other than a blank would have to be normalised.
    for (let code; (code = text.charCodeAt(end)) !== quote; end++)
      if (!(code >= SPACE)) return undefined;
    this.#at = end + 1;
    const colon = name.indexOf(':');
    return {
      name,
      prefix: colon < 0 ? '' : name.slice(0, colon),
      local: name.slice(colon + 1),
      uri: '',
      value: text.slice(start, end),
    };
  }

  element(
    offset: number,
    parent: XmlElement | undefined,
    namespaces: Namespaces,
    depth: number,
  ): XmlElement | undefined {
    const text = this.#text;
    if (depth > XML_LIMITS.depth || ++this.#elements > XML_LIMITS.elements) return undefined;
    for (; this.#nextBreak >= 0 && this.#nextBreak < offset; this.#line++)
      this.#nextBreak = text.indexOf('\n', this.#nextBreak + 1);
    this.#at = offset + 1;
    const qualified = this.#name();
    if (qualified === undefined) return undefined;

    const attributes: XmlElement['attributes'] = {};
    let prefixed: SaxesAttributeNS[] | undefined;
    let next: number;
    for (let count = 0; (next = this.#skipSpace()) !== GREATER && next !== SLASH; count++) {
      const attribute = this.#attribute();
      if (!attribute || count === XML_LIMITS.attributes || attribute.name === '__proto__')
        return undefined;
      const { name, prefix, local, value } = (attributes[attribute.name] = attribute);
      if (name === 'xmlns' || prefix === 'xmlns') {
        if (value !== value.trim() || (prefix && !value)) return undefined;
        namespaces = new Map(namespaces).set(prefix && local, value);
      }
      if (prefix || name === 'xmlns') (prefixed ??= []).push(attribute);
    }
    for (const attribute of prefixed ?? []) {
      const uri = namespaces.get(attribute.prefix || 'xmlns');
      if (
        uri === undefined ||
        prefixed?.some((other) => other.uri === uri && other.local === attribute.local)
      )
        return undefined;
      attribute.uri = uri;
    }

    const colon = qualified.indexOf(':');
    const prefix = colon < 0 ? '' : qualified.slice(0, colon);
    const namespace = namespaces.get(prefix);
    if (namespace === undefined || prefix === 'xmlns') return undefined;
    const name = qualified.slice(colon + 1);
    const element: XmlElement = {
      prefix,
      name,
      namespace,
      attributes,
      children: [],
      text: '',
      parent,
      line: this.#line,
      offset,
    };
    this.#at += next === SLASH ? 2 : 1;
    return next === SLASH || this.#content(element, namespaces, depth) ? element : undefined;
  }

  #content(element: XmlElement, namespaces: Namespaces, depth: number): boolean {
    const text = this.#text;
    for (;;) {
      const tag = text.indexOf('<', this.#at);
      if (tag < 0) return false;
      const content = text.slice(this.#at, tag);
      element.text += content.includes('\r') ? content.replaceAll('\r', '') : content;
      if (text.charCodeAt(tag + 1) === SLASH) return (this.#at = text.indexOf('>', tag) + 1) > 0;
      const child = this.element(tag, element, namespaces, depth + 1);
      if (!child || element.children.push(child) > XML_LIMITS.children) return false;
    }
  }

  get isAtEnd(): boolean {
    return Number.isNaN(this.#skipSpace());
  }
}

/** Undefined unless the document is plain and within the limits. */
export function scanPlainXml(text: string): XmlElement | undefined {
  if (NOT_PLAIN.test(text) || !text.isWellFormed()) return undefined;
  const scanner = new Scanner(text);
  const root = scanner.element(text.indexOf('<'), undefined, OUTERMOST, 1);
  return scanner.isAtEnd ? root : undefined;
}
