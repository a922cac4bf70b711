import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { marketFolder } from '../formats/market-folder.ts';
import type { Clock } from '../market/clock.ts';
import { REAL_CLOCK, SandboxClock } from '../market/clock.ts';
import { gateFinding } from '../market/refusal.ts';
import { writeFault } from '../soap/write-message.ts';
import { openMarketStore, type Site } from '../store/open-market.ts';
import { isCrossSite } from './cross-site.ts';
import { drain } from './drain.ts';
import { Intake } from './intake.ts';
import { DEFAULT_RATE, type UPLOAD_LIMITS } from './limits.ts';
import { LiveMarket } from './live-market.ts';
import { deny, isOperatorPath, openTokenDoor, operatorDoor } from './operator-door.ts';
import { respond, TEXT, XML } from './respond.ts';
import { identityFrom, type TlsFiles } from './server-identity.ts';
import { NO_CERTIFICATE, SOAP_PATH, soapRoute, type Answered } from './soap-route.ts';

export interface ServeOptions extends Site, TlsFiles {
  host?: string;
  /** 0 takes any free port. */
  port: number;
  /** A sandbox is a market with a sandbox clock. */
  clock?: Clock;
  autoClear?: boolean | undefined;
  /** Requests a second from one user, or 0 for any number. */
  rateLimit?: number | undefined;
  uploadLimits?: typeof UPLOAD_LIMITS;
  onAnswer?: (answered: Answered) => void;
  onError?: (error: unknown) => void;
}

export interface RunningMarket {
  /** The SOAP endpoint. */
  url: string;
  /** In a sandbox, a link with a token that needs no certificate. */
  consoleUrl: string;
  market: LiveMarket;
  /** Of certificates that will soon expire. */
  warnings(): string[];
  /** Answers the requests that have arrived, then stops. */
  close(): Promise<void>;
}

const CROSS_SITE = writeFault([
  gateFinding(
    'auth.certificate',
    "A browser sent this from another site's page",
    'Send it from a SOAP client.',
  ),
]);

async function listen(market: LiveMarket, options: ServeOptions): Promise<RunningMarket> {
  const { host = '127.0.0.1', port, onError = console.error } = options;
  const { store } = market;
  const folder = marketFolder(options.data);
  const isSandbox = market.clock instanceof SandboxClock;
  const intake = new Intake(
    options.rateLimit ?? (isSandbox ? 0 : DEFAULT_RATE),
    options.uploadLimits,
  );
  const soap = soapRoute(market.gateway, market.clock, intake, options.onAnswer);
  const operators = operatorDoor(market, onError);

  // A user is known by the certificate itself: another one could carry the same name.
  const fingerprints = new WeakMap<object, string>();
  function identify(socket: TLSSocket): void {
    socket.disableRenegotiation();
    const fingerprint = socket.authorized && socket.getPeerX509Certificate()?.fingerprint256;
    if (fingerprint) fingerprints.set(socket, fingerprint);
  }

  function route(request: IncomingMessage, response: ServerResponse): void {
    const fingerprint = fingerprints.get(request.socket) ?? '';
    const user = market.holderOf(fingerprint);
    const [path = '', query = ''] = (request.url ?? '').split('?');
    if (!user) {
      respond(response.setHeader('Connection', 'close'), 401, XML, writeFault([NO_CERTIFICATE]));
    } else if (path === SOAP_PATH || path === `${SOAP_PATH}/`) {
      if (isCrossSite(request)) respond(response, 403, XML, CROSS_SITE);
      else
        soap(
          request,
          response,
          { user, isStillKnown: () => market.holderOf(fingerprint) !== undefined },
          query,
        );
    } else if (!isOperatorPath(path) || (path === '/' && !user.operator)) {
      respond(response, 404, TEXT, `The eMarket service is at ${SOAP_PATH}.\n`);
    } else if (user.operator) {
      operators(request, response, user.name);
    } else {
      deny(response, 403, "This needs an operator's certificate.");
    }
  }

  let identity = identityFrom(options, market.trust);
  const server = createServer(
    {
      ...identity.context,
      requestCert: true,
      // Refused by `route` instead, since a failed handshake cannot say what is wrong.
      rejectUnauthorized: false,
      handshakeTimeout: 30_000,
      // Longer than clients keep an idle connection, so that none posts into one as it closes.
      keepAliveTimeout: 120_000,
    },
    route,
  ).prependListener('secureConnection', identify);
  market.onCertificates = () => {
    try {
      identity = identityFrom(options, market.trust);
      server.setSecureContext(identity.context);
    } catch (error) {
      onError(error);
    }
  };
  await once(server.listen(port, host), 'listening');

  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const authority = `${isIPv6(reachable) ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`;
  const url = `https://${authority}${SOAP_PATH}`;
  await writeFile(folder.address, `${url}\n`).catch(onError);

  const tokenDoor = isSandbox ? await openTokenDoor(operators) : undefined;

  async function shutDown(): Promise<void> {
    market.stop();
    await Promise.all([server, ...(tokenDoor ? [tokenDoor.server] : [])].map(drain));
    await market.close();
    await store.close();
    // Another gateway may have started on this folder since.
    const address = await readFile(folder.address, 'utf8').catch(() => '');
    if (address.trim() === url) await rm(folder.address, { force: true });
  }
  let closing: Promise<void> | undefined;
  return {
    url,
    consoleUrl: tokenDoor?.url ?? `https://${authority}/console/`,
    market,
    warnings: () => market.trust.warnings(identity.certificates, Date.now()),
    close: () => (closing ??= shutDown()),
  };
}

export async function serve(options: ServeOptions): Promise<RunningMarket> {
  const store = await openMarketStore(options);
  const { clock = REAL_CLOCK, autoClear, onError = console.error } = options;
  let market: LiveMarket | undefined;
  try {
    market = await LiveMarket.open(store, { data: options.data, clock, autoClear, onError });
    return await listen(market, options);
  } catch (error) {
    await market?.close();
    await store.close();
    throw error;
  }
}
