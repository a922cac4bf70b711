import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Clock } from '../market/clock.ts';
import type { User } from '../market/registry.ts';
import { packageFile } from '../package-files.ts';
import { LARGEST_BODY } from '../soap/unpack.ts';
import { escapeXml } from '../soap/write-message.ts';
import type { Gateway } from './gateway.ts';
import { respond, TEXT, XML } from './respond.ts';

export const SOAP_PATH = '/emkt';

/** How much of an oversized body the journal keeps. */
const KEPT_OF_OVERSIZED = 64 * 1024;

export function soapRoute(gateway: Gateway, clock: Clock) {
  const wsdl = readFileSync(packageFile('wsdl/eMktMUI.wsdl'), 'utf8');
  const xsd = readFileSync(packageFile('xsd/eMktMessages.xsd'), 'utf8');

  /** The WSDL points back at whatever name and port it was fetched from. */
  function wsdlFor({ headers, socket }: IncomingMessage): string {
    const address = escapeXml(
      `https://${headers.host ?? `localhost:${socket.localPort ?? 443}`}${SOAP_PATH}`,
    );
    return wsdl
      .replace(/(?<=schemaLocation=")[^"]*/, () => `${address}?xsd=eMktMessages.xsd`)
      .replace(/(?<=<soap:address location=")[^"]*/, () => address);
  }

  function post(request: IncomingMessage, response: ServerResponse, user: User): void {
    let chunks: Buffer[] = [];
    let size = 0;
    // An oversized body is read to its end and dropped, or the client would never see the fault.
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LARGEST_BODY) chunks.push(chunk);
      else chunks = [Buffer.concat(chunks, KEPT_OF_OVERSIZED)];
    });
    request.on('end', () => {
      const receivedAt = clock.now();
      const header = (name: string) => request.headers[name]?.toString();
      void gateway
        .handle({
          user,
          receivedAt,
          body: Buffer.concat(chunks),
          truncated: size > LARGEST_BODY,
          contentType: header('content-type'),
          contentEncoding: header('content-encoding'),
          dryRun: header('bidgate-dry-run'),
          idempotencyKey: header('idempotency-key'),
        })
        .then(({ status, body, contentType = XML }) =>
          respond(response, status, contentType, body),
        );
    });
  }

  return (request: IncomingMessage, response: ServerResponse, user: User, query: string): void => {
    const isGet = request.method === 'GET' || request.method === 'HEAD';
    if (request.method === 'POST') post(request, response, user);
    else if (isGet && /^wsdl\b/i.test(query)) respond(response, 200, XML, wsdlFor(request));
    else if (isGet && /^xsd\b/i.test(query)) respond(response, 200, XML, xsd);
    else {
      response.setHeader('Allow', 'POST');
      respond(response, 405, TEXT, `POST a SOAP 1.1 envelope here, or GET ${SOAP_PATH}?wsdl.\n`);
    }
  };
}
