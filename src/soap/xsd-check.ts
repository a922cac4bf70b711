import { readFileSync } from 'node:fs';
import {
  XmlElement as LibxmlElement,
  ParseOption,
  XmlDocument,
  XmlLibError,
  XsdValidator,
} from 'libxml2-wasm';
import type { Finding } from '../market/finding.ts';
import { gateFinding } from '../market/refusal.ts';
import { packageFile } from '../package-files.ts';
import { XOP_NAMESPACE } from './namespaces.ts';
import type { XmlElement } from './xml-tree.ts';
import { explainXsdErrors } from './xsd-errors.ts';

/** The schema's document is kept because the validator points into it. */
let loaded: { xsd: XmlDocument; validator: XsdValidator } | undefined;

/**
 * Clients need the native date types, or JAXB writes a time into a date. We check a restriction of
 * each: it keeps years within reach, and libxml2 trims a padded date only if its type has a pattern.
 */
function withCheckedDates(xsd: string): string {
  const restrictions = ['date', 'dateTime'].map(
    (base) => `<xs:simpleType name="checked-${base}"><xs:restriction base="xs:${base}">
      <xs:pattern value="(19|2\\d)\\d\\d-.+"/></xs:restriction></xs:simpleType>`,
  );
  return xsd
    .replaceAll('type="xs:date', 'type="mes:checked-date')
    .replace('</xs:schema>', `${restrictions.join('')}$&`);
}

function load() {
  const xsd = XmlDocument.fromString(
    withCheckedDates(readFileSync(packageFile('xsd/eMktMessages.xsd'), 'utf8')),
  );
  return { xsd, validator: XsdValidator.fromDoc(xsd) };
}

/** Which child to take at each level, from the root down to an element. */
export const pathTo = (element: XmlElement): number[] =>
  element.parent ? [...pathTo(element.parent), element.parent.children.indexOf(element)] : [];

function elementAt(document: XmlDocument, path: readonly number[]): LibxmlElement {
  return path.reduce((parent, position) => {
    for (let node = parent.firstChild; node; node = node.next) {
      if (node instanceof LibxmlElement && position-- === 0) return node;
    }
    throw new Error('The two XML parsers disagree.');
  }, document.root);
}

// Size and depth are already bounded, and there is no DOCTYPE to expand.
const parse = (text: string) =>
  XmlDocument.fromBuffer(Buffer.from(text), {
    encoding: 'utf-8',
    option: ParseOption.XML_PARSE_HUGE,
  });

/** Whether the text is well-formed, and the message at a path in it is valid. It gives no reasons. */
export function passesXsd(text: string, path: readonly number[]): boolean {
  let document: XmlDocument | undefined;
  try {
    (loaded ??= load()).validator.validate(elementAt((document = parse(text)), path));
    return true;
  } catch {
    return false;
  } finally {
    document?.dispose();
  }
}

/** Checks a message, found in the parsed `text`, against the XSD. */
export function checkAgainstXsd(
  text: string,
  message: XmlElement,
  hasInlinedParts = false,
): Finding[] {
  const { validator } = (loaded ??= load());
  let document: XmlDocument | undefined;
  try {
    document = parse(text);
    if (hasInlinedParts) {
      const inlined =
        "//*[local-name()='FileData'][count(*)=1][not(normalize-space(text()))]/xop:Include";
      for (const include of document.find(inlined, { xop: XOP_NAMESPACE })) include.remove();
    }
    validator.validate(elementAt(document, pathTo(message)));
    return [];
  } catch (error) {
    if (!(error instanceof XmlLibError)) throw error;
    if (document) return explainXsdErrors(error.details, message);
    const [{ message: cause, line } = { message: error.message, line: 1 }] = error.details;
    const problem = `The body is not well-formed XML: ${cause.trim().slice(0, 200)}`;
    return [gateFinding('soap.malformed', problem, 'Correct the XML.', { line })];
  } finally {
    document?.dispose();
  }
}
