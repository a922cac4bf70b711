import type { ServerResponse } from 'node:http';

export const XML = 'text/xml; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';

/** Well under a socket's high-water mark, headers included. */
const SMALL_REPLY = 8 * 1024;
/** How long the rest of a request is read, once it has been refused. */
const LINGER_SECONDS = 30;

export function respond(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
  isEarly = false,
): void {
  const length = Buffer.byteLength(body);
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': length,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  });
  const { req: request } = response;
  // Ending now could close the connection on a sender that has yet to read this.
  if (isEarly && !request.complete) {
    response.write(body);
    const patience = setTimeout(() => request.destroy(), LINGER_SECONDS * 1000);
    request
      .on('end', () => response.end())
      .on('close', () => clearTimeout(patience))
      .resume();
    return;
  }
  // If the next request starts before a large write is seen to drain, Node pauses its parser in
  // mid-request and drops the TLS connection. Holding back the last byte until then prevents it.
  if (length <= SMALL_REPLY) response.end(body);
  else {
    const bytes = Buffer.from(body);
    response.write(bytes.subarray(0, -1), () => response.end(bytes.subarray(-1)));
  }
}
