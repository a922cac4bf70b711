import { MESSAGES_NAMESPACE, SOAP_NAMESPACE, XSI_NAMESPACE } from './namespaces.ts';
import { withoutDeclaration } from './decode.ts';

/**
 * Puts a message that has no envelope in one, as the specification prints its samples:
 * the namespaces may be left out too. Line numbers stay as they were.
 */
export function enveloped(text: string): string {
  const content = withoutDeclaration(text);
  const wrapped =
    `<soap:Envelope xmlns:soap="${SOAP_NAMESPACE}" xmlns:xsi="${XSI_NAMESPACE}" ` +
    `xmlns="${MESSAGES_NAMESPACE}" xmlns:mes="${MESSAGES_NAMESPACE}">` +
    `<soap:Body>${content}</soap:Body></soap:Envelope>`;
  const root = /<([^\s?!/>]+)/.exec(content.replace(/<!--.*?-->/gs, ''))?.[1];
  if (root === undefined || /(^|:)Envelope$/.test(root) || /^\s*<!DOCTYPE/.test(content))
    return content;
  return wrapped;
}
