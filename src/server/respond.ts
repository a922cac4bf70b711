import type { ServerResponse } from 'node:http';

export const XML = 'text/xml; charset=utf-8';
export const TEXT = 'text/plain; charset=utf-8';

/** Well under a socket's high-water mark, headers included. */
const SMALL_REPLY = 8 * 1024;

export function respond(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
): void {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': bytes.length,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  });
  // If the next request starts before a large write is seen to drain, Node pauses its parser in
  // mid-request and drops the TLS connection. Holding back the last byte until then prevents it.
  if (bytes.length <= SMALL_REPLY) response.end(bytes);
  else response.write(bytes.subarray(0, -1), () => response.end(bytes.subarray(-1)));
}
