import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { marketFolder } from '../formats/market-folder.ts';
import type { Clock } from '../market/clock.ts';
import { REAL_CLOCK } from '../market/clock.ts';
import { gateFinding } from '../market/refusal.ts';
import type { User } from '../market/registry.ts';
import { operatorApi } from '../operator/api.ts';
import { writeFault } from '../soap/write-message.ts';
import { openMarketStore } from '../store/open-market.ts';
import { LiveMarket } from './live-market.ts';
import { respond, TEXT, XML } from './respond.ts';
import { SOAP_PATH, soapRoute } from './soap-route.ts';

export interface ServeOptions {
  /** The folder that `createMarket` made. */
  data: string;
  host?: string;
  /** 0 takes any free port. */
  port: number;
  /** A sandbox is a market with a sandbox clock. */
  clock?: Clock;
  autoClear?: boolean | undefined;
  onError?: (error: unknown) => void;
}

export interface RunningMarket {
  /** The SOAP endpoint. */
  url: string;
  market: LiveMarket;
  /** Answers the requests that have arrived, then stops. */
  close(): Promise<void>;
}

const DRAIN_MILLISECONDS = 10_000;

const NO_CERTIFICATE = writeFault([
  gateFinding(
    'auth.certificate',
    'The connection has no valid client certificate from this market',
    'Connect with the certificate and key that were issued to your user.',
  ),
]);

async function listen(market: LiveMarket, options: ServeOptions): Promise<RunningMarket> {
  const { host = '127.0.0.1', port, onError = console.error } = options;
  const { store } = market;
  const folder = marketFolder(options.data);
  const soap = soapRoute(market.gateway, market.clock);
  const api = operatorApi(market, onError);

  // A user is known by the certificate itself: another one could carry the same name.
  const users = new WeakMap<object, User>();
  function identify(socket: TLSSocket): void {
    socket.disableRenegotiation();
    const fingerprint = socket.authorized ? socket.getPeerX509Certificate()?.fingerprint256 : '';
    const user = market.holderOf(fingerprint ?? '');
    if (user) users.set(socket, user);
  }

  function route(request: IncomingMessage, response: ServerResponse): void {
    const user = users.get(request.socket);
    const [path = '', query = ''] = (request.url ?? '').split('?');
    if (!user) {
      respond(response.setHeader('Connection', 'close'), 401, XML, NO_CERTIFICATE);
    } else if (path === SOAP_PATH || path === `${SOAP_PATH}/`) {
      soap(request, response, user, query);
    } else if (!path.startsWith('/api/')) {
      respond(response, 404, TEXT, `The eMarket service is at ${SOAP_PATH}.\n`);
    } else if (user.operator) {
      api(request, response, user.name);
    } else {
      respond(
        response,
        403,
        'application/json',
        '{"error":"This needs an operator\'s certificate."}',
      );
    }
  }

  const server = createServer(
    {
      ca: await readFile(folder.authority),
      cert: await readFile(folder.server.certificate),
      key: await readFile(folder.server.key),
      requestCert: true,
      // Refused by `route` instead, since a failed handshake cannot say what is wrong.
      rejectUnauthorized: false,
      // Longer than clients keep an idle connection, so that none posts into one as it closes.
      keepAliveTimeout: 120_000,
    },
    route,
  ).prependListener('secureConnection', identify);
  await once(server.listen(port, host), 'listening');

  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const authority = `${isIPv6(reachable) ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`;
  const url = `https://${authority}${SOAP_PATH}`;
  await writeFile(folder.address, `${url}\n`).catch(onError);

  return {
    url,
    market,
    async close() {
      market.stop();
      const closed = once(server.close(), 'close');
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const patience = setTimeout(() => server.closeAllConnections(), DRAIN_MILLISECONDS);
      await closed;
      clearInterval(sweep);
      clearTimeout(patience);
      await market.close();
      await store.close();
      // Another gateway may have started on this folder since.
      const address = await readFile(folder.address, 'utf8').catch(() => '');
      if (address.trim() === url) await rm(folder.address, { force: true });
    },
  };
}

export async function serve(options: ServeOptions): Promise<RunningMarket> {
  const store = await openMarketStore(options.data);
  const { clock = REAL_CLOCK, autoClear, onError = console.error } = options;
  let market: LiveMarket | undefined;
  try {
    market = await LiveMarket.open(store, { clock, autoClear, onError });
    return await listen(market, options);
  } catch (error) {
    await market?.close();
    await store.close();
    throw error;
  }
}
