import { existsSync, readFileSync, readdirSync } from 'node:fs';
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import { request, type RequestOptions } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { marketFolder } from '../formats/market-folder.ts';
import { listed, quoted } from '../market/finding.ts';
import { UsageError } from '../market/usage-error.ts';

/** In PEM. */
export type Credentials = Pick<RequestOptions, 'ca' | 'cert' | 'key'>;

export interface HttpReply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** The files that `bidgate init` issued to a user. */
export function credentialsOf(data: string, user: string): Credentials {
  const folder = marketFolder(data);
  const { certificate, key } = folder.user(user);
  if (!existsSync(folder.authority)) {
    throw new UsageError(`${data} has no certificates. Name the market's folder with --data.`);
  }
  if (!existsSync(key)) {
    const users = readdirSync(folder.certs).flatMap((file) => /^(.*)\.key$/.exec(file)?.[1] ?? []);
    throw new UsageError(
      `There is no user ${quoted(user)} in ${folder.certs}. It has ${listed(users)}.`,
    );
  }
  return {
    ca: readFileSync(folder.authority),
    cert: readFileSync(certificate),
    key: readFileSync(key),
  };
}

export interface Exchange {
  method?: string;
  headers?: OutgoingHttpHeaders;
  body?: string | Uint8Array;
  timeoutMilliseconds?: number;
}

export function exchange(
  url: string | URL,
  credentials: Credentials,
  options: Exchange = {},
): Promise<HttpReply> {
  const { method = 'POST', headers, body, timeoutMilliseconds = 120_000 } = options;
  const signal = AbortSignal.timeout(timeoutMilliseconds);
  return new Promise((resolve, reject) => {
    request(url, { ...credentials, method, headers, signal }, (response) => {
      const { statusCode: status = 0, headers } = response;
      buffer(response).then((body) => resolve({ status, headers, body }), reject);
    })
      .on('error', reject)
      .end(body);
  });
}
