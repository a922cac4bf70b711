import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Host } from '../operator/route.ts';
import { isCrossSite } from './cross-site.ts';
import { respond, TEXT } from './respond.ts';

export const isOperatorPath = (path: string) => /^\/(api\/|console(\/|$)|$)/.test(path);

export const deny = (response: ServerResponse, status: number, error: string) =>
  respond(response, status, 'application/json', JSON.stringify({ error }));

/** The API and the console, for a request that is known to be an operator's. */
export function operatorDoor(host: Host, onError: (error: unknown) => void) {
  // Loaded on first use, so that a gateway is ready for bids sooner.
  const load = async () => {
    const [{ operatorApi }, { consoleFiles }] = await Promise.all([
      import('../operator/api.ts'),
      import('../operator/console-files.ts'),
    ]);
    return { api: operatorApi(host, onError), files: consoleFiles() };
  };
  let loading: ReturnType<typeof load> | undefined;
  return (request: IncomingMessage, response: ServerResponse, user: string): void => {
    const isApi = request.url?.startsWith('/api/');
    if (isApi && isCrossSite(request)) {
      deny(response, 403, 'A request from another site is refused.');
      return;
    }
    (loading ??= load()).then(
      ({ api, files }) => (isApi ? api(request, response, user) : files(request, response)),
      onError,
    );
  };
}

/** No user's name has a space, so this is never taken for one. */
const TOKEN_USER = 'sandbox console';

/** A sandbox's way in without a certificate: plain HTTP on loopback, behind a random token. */
export async function openTokenDoor(
  door: ReturnType<typeof operatorDoor>,
): Promise<{ server: Server; url: string }> {
  const token = randomBytes(24).toString('hex');
  const expected = Buffer.from(`Bearer ${token}`);
  const server = createServer((request, response) => {
    const { host = '', authorization = '' } = request.headers;
    const given = Buffer.from(authorization);
    const [path = ''] = (request.url ?? '').split('?');
    // Another name for this address is a page's attempt to pass as the same origin.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) || !isOperatorPath(path))
      respond(response, 404, TEXT, 'The console is at /console/.\n');
    else if (
      path.startsWith('/api/') &&
      !(given.length === expected.length && timingSafeEqual(given, expected))
    )
      deny(response, 401, 'Open the link that the sandbox printed when it started.');
    else door(request, response, TOKEN_USER);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/console/#token=${token}`,
  };
}
