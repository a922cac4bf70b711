import { SaxesParser, type SaxesAttributeNS } from 'saxes';
import type { Location } from '../market/finding.ts';
import { refuse } from '../market/refusal.ts';

export interface XmlElement {
  prefix: string;
  name: string;
  namespace: string;
  /** By qualified name, so an attribute without a prefix is found by its plain name. */
  attributes: Partial<Record<string, SaxesAttributeNS>>;
  children: XmlElement[];
  text: string;
  parent: XmlElement | undefined;
  line: number;
  offset: number;
}

/** The largest valid message is 9 deep with 460,000 elements; signed headers go deeper. */
export const XML_LIMITS = { depth: 32, elements: 500_000, children: 5_000, attributes: 64 };

/** The parser reads on from a bare ampersand in search of a semicolon, and blames where it stops. */
function refuseBareAmpersand(text: string): void {
  for (const { 0: found, index } of text.matchAll(
    /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|&(?![#\w]{1,32};)/gs,
  )) {
    if (found !== '&') continue;
    const line = text.slice(0, index).split(/\r\n|\r|\n/).length;
    refuse(
      'soap.malformed',
      'The body is not well-formed XML: an ampersand starts no reference',
      'Write it as &amp;.',
      { line },
    );
  }
}

/** Reads a document, refusing what must not reach the XSD validator. */
export function parseXml(text: string, limits = XML_LIMITS): XmlElement {
  if (!/\S/.test(text)) refuse('soap.malformed', 'The body is empty', 'Send a SOAP 1.1 envelope.');
  // Half a surrogate pair would have this parser and libxml2 see different documents.
  if (!text.isWellFormed()) refuse('soap.encoding', 'The text is not valid Unicode', 'Send UTF-8.');
  const parser = new SaxesParser({ xmlns: true });
  const stack: XmlElement[] = [];
  let root: XmlElement | undefined;
  let elements = 0;
  let attributes = 0;
  let line = 1;
  let offset = 0;

  const bound = (count: number, limit: number, what: string) => {
    if (count <= limit) return;
    const problem = `The message has more than ${limit} ${what}`;
    refuse('limit.size', problem, 'Send less in one message.', { line });
  };
  const addText = (content: string) => {
    const current = stack.at(-1);
    if (current) current.text += content;
  };

  parser.on('error', ({ message }) => {
    refuseBareAmpersand(text.slice(0, parser.position));
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    const open = stack.at(-1);
    refuse(
      'soap.malformed',
      `The body is not well-formed XML: ${cause}`,
      open
        ? `Correct the XML in or after <${open.name}> on line ${open.line}.`
        : 'Correct the XML.',
      parser.column
        ? {
            line: parser.line,
            offset: Math.min(parser.position, text.length) - 1,
            place: `column ${parser.column}`,
          }
        : { line: parser.line },
    );
  });
  parser.on('doctype', () => {
    const problem = 'The message has a document type declaration';
    refuse('soap.doctype', problem, 'Remove the DOCTYPE.', { line: parser.line });
  });
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may be a line break.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
    offset = text.lastIndexOf('<', parser.position - 2);
    attributes = 0;
  });
  parser.on('attribute', () => bound(++attributes, limits.attributes, 'attributes on a tag'));
  parser.on('opentag', (tag) => {
    const parent = stack.at(-1);
    const { prefix, local: name, uri: namespace, attributes } = tag;
    const element = {
      prefix,
      name,
      namespace,
      attributes,
      children: [],
      text: '',
      parent,
      line,
      offset,
    };
    root ??= element;
    bound(parent?.children.push(element) ?? 0, limits.children, 'children in an element');
    bound(stack.push(element), limits.depth, 'levels of elements');
    bound(++elements, limits.elements, 'elements');
  });
  parser.on('closetag', () => stack.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return root ?? refuse('soap.malformed', 'The body has no element', 'Send a SOAP 1.1 envelope.');
}

export function attributeIn(element: XmlElement, namespace: string, name: string) {
  for (const key in element.attributes) {
    const attribute = element.attributes[key];
    if (attribute?.local === name && attribute.uri === namespace) return attribute.value.trim();
  }
  return undefined;
}

const IDENTIFYING = ['bidType', 'ID', 'FPAID', 'schedID', 'name', 'day', 'time'];

function label(element: XmlElement): string {
  const keys = IDENTIFYING.flatMap((name) => element.attributes[name]?.value.trim() ?? []);
  if (keys.length) return `${element.name}[${keys.join(' ').slice(0, 80)}]`;
  const alike = element.parent?.children.filter(({ name }) => name === element.name) ?? [];
  return alike.length > 1 ? `${element.name}[${alike.indexOf(element) + 1}]` : element.name;
}

/** For example `DemandBid[Fixed 4004 2026-07-15]/HourlyBid[2026-07-15T10:00:00-04:00]/FixedMW`. */
export function locationOf(element: XmlElement, message: XmlElement): Location {
  const path: string[] = [];
  for (let at: XmlElement | undefined = element; at && at !== message; at = at.parent) {
    const isWrapper = at.name === 'HourlyProfile' || at.name === 'PriceCurve';
    if (at === element || !isWrapper) path.unshift(label(at));
  }
  return { line: element.line, offset: element.offset, place: path.join('/') || message.name };
}
