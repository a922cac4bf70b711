import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Clock } from '../market/clock.ts';
import { gateFinding } from '../market/refusal.ts';
import type { User } from '../market/registry.ts';
import type { Instant } from '../market/time.ts';
import { packageFile } from '../package-files.ts';
import { escapeXml } from '../soap/write-message.ts';
import type { Recorded } from './answer.ts';
import type { Gateway } from './gateway.ts';
import type { Intake } from './intake.ts';
import { respond, TEXT, XML } from './respond.ts';

export const SOAP_PATH = '/emkt';

export const NO_CERTIFICATE = gateFinding(
  'auth.certificate',
  'The connection has no client certificate, or one that is unknown, expired or revoked',
  'Connect with the certificate and key that were issued to your user.',
);

interface Caller {
  user: User;
  /** A certificate may be revoked while a body is arriving. */
  isStillKnown(): boolean;
}

export interface Answered {
  record: Recorded;
  user: string;
  receivedAt: Instant;
  bytes: number;
  milliseconds: number;
}

export function soapRoute(
  gateway: Gateway,
  clock: Clock,
  intake: Intake,
  onAnswer?: (answered: Answered) => void,
) {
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

  function post(request: IncomingMessage, response: ServerResponse, caller: Caller): void {
    const { user } = caller;
    const header = (name: string) => request.headers[name]?.toString();
    intake.receive(request, user.name, async (body, refusal) => {
      const [receivedAt, started] = [clock.now(), performance.now()];
      const answer = await gateway.handle({
        user,
        receivedAt,
        body,
        refusal: caller.isStillKnown() ? refusal : NO_CERTIFICATE,
        contentType: header('content-type'),
        contentEncoding: header('content-encoding'),
        dryRun: header('bidgate-dry-run'),
        idempotencyKey: header('idempotency-key'),
      });
      respond(
        response,
        answer.status,
        answer.contentType ?? XML,
        answer.body,
        refusal !== undefined,
      );
      onAnswer?.({
        record: answer.record,
        user: user.name,
        receivedAt,
        bytes: body.length,
        milliseconds: performance.now() - started,
      });
    });
  }

  return (
    request: IncomingMessage,
    response: ServerResponse,
    caller: Caller,
    query: string,
  ): void => {
    const isGet = request.method === 'GET' || request.method === 'HEAD';
    if (request.method === 'POST') post(request, response, caller);
    else if (isGet && /^wsdl\b/i.test(query)) respond(response, 200, XML, wsdlFor(request));
    else if (isGet && /^xsd\b/i.test(query)) respond(response, 200, XML, xsd);
    else {
      response.setHeader('Allow', 'POST');
      respond(response, 405, TEXT, `POST a SOAP 1.1 envelope here, or GET ${SOAP_PATH}?wsdl.\n`);
    }
  };
}
