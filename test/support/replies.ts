import { withoutDeclaration } from '../../src/soap/decode.ts';
import { openEnvelope } from '../../src/soap/envelope.ts';
import { readMessage } from '../../src/soap/read-message.ts';
import { parseXml } from '../../src/soap/xml-tree.ts';
import { checkAgainstXsd } from '../../src/soap/xsd-check.ts';
import { inlineParts, openPackage } from '../../src/soap/mtom.ts';

const child = (element, name) => element.children.find((each) => each.name === name);

/** Reads a reply. Every reply in every test comes through here, and must satisfy the XSD. */
export function readReply(status, body, contentType = '') {
  const { envelope, parts } = openPackage(Buffer.from(body), contentType);
  const xml = Buffer.from(envelope).toString();
  const text = withoutDeclaration(xml);
  const top = openEnvelope(parseXml(text));
  const isFault = top.name === 'Fault';
  const element = isFault ? child(child(top, 'detail'), 'MUIFault') : top;
  expect(checkAgainstXsd(text, element, inlineParts(element, parts))).toEqual([]);

  const { message } = readMessage(element);
  const reasons = (message.Error ?? message.Warning ?? []).map(({ Reason }) => Reason);
  const rules = reasons.map((reason) => /^\[(.*?)\]/.exec(reason)[1]);
  return {
    status,
    xml,
    name: element.name,
    message,
    faultCode: isFault ? child(top, 'faultcode').text : undefined,
    reasons,
    errors: isFault ? rules : [],
    warnings: isFault ? [] : rules,
  };
}
