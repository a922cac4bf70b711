import { quoted } from '../market/finding.ts';
import { didYouMean } from '../market/near-miss.ts';
import { Refusal, refuse } from '../market/refusal.ts';
import type { OperationName, Request } from '../market/request.ts';
import { withoutDeclaration } from './decode.ts';
import { openEnvelope } from './envelope.ts';
import { inlineParts, type Parts } from './mtom.ts';
import { MESSAGES_NAMESPACE } from './namespaces.ts';
import { scanPlainXml } from './plain-xml.ts';
import { readMessage } from './read-message.ts';
import { SCHEMA } from './schema.generated.ts';
import { parseXml, type XmlElement } from './xml-tree.ts';
import { checkAgainstXsd, passesXsd, pathTo } from './xsd-check.ts';

function operationOf({ name, namespace, line }: XmlElement): OperationName {
  if (!Object.hasOwn(SCHEMA.operations, name)) {
    const remedy = `The WSDL lists the operations.${didYouMean(name, Object.keys(SCHEMA.operations))}`;
    refuse('soap.operation', `There is no operation ${quoted(name)}`, remedy, { line });
  }
  if (namespace !== MESSAGES_NAMESPACE) {
    const problem = `${name} is in ${namespace ? `the namespace ${quoted(namespace)}` : 'no namespace'}`;
    refuse('soap.operation', problem, `Put it in ${MESSAGES_NAMESPACE}.`, { line });
  }
  return name as OperationName;
}

/** From the text of an envelope to a typed, schema-valid message. Throws a Refusal otherwise. */
export function readRequest(envelope: string, parts: Parts = new Map()): Request {
  const text = withoutDeclaration(envelope);
  const element = openEnvelope(parseXml(text));
  const operation = operationOf(element);
  const findings = checkAgainstXsd(text, element, inlineParts(element, parts));
  if (findings.length) throw new Refusal(findings);
  return { operation, ...readMessage(element) };
}

export interface Plain {
  text: string;
  path: number[];
}

/** `passesXsd`, wherever it runs. It is called for every message, so that it can keep them in order. */
export type XsdCheck = (plain?: Plain) => boolean | Promise<boolean>;

export const checkHere = (plain?: Plain) =>
  plain !== undefined && passesXsd(plain.text, plain.path);

function plainMessageIn(text: string) {
  const root = scanPlainXml(text);
  try {
    const element = root && openEnvelope(root);
    return element && { element, operation: operationOf(element) };
  } catch {
    return undefined;
  }
}

/** The same, but quicker for a plain and valid message. Only the full parser says what is wrong with another. */
export async function readRequestQuickly(
  envelope: string,
  parts: Parts,
  check: XsdCheck,
): Promise<Request> {
  const text = withoutDeclaration(envelope);
  const plain = parts.size === 0 ? plainMessageIn(text) : undefined;
  const passes = await check(plain && { text, path: pathTo(plain.element) });
  if (!plain || !passes) return readRequest(envelope, parts);
  const { message, locate } = readMessage(plain.element);
  return { operation: plain.operation, message, locate };
}
