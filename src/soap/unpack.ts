import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { quoted } from '../market/finding.ts';
import { gateFinding, Refusal, refuse } from '../market/refusal.ts';
import type { Request } from '../market/request.ts';
import { decodeXml } from './decode.ts';
import { openPackage } from './mtom.ts';
import { checkHere, readRequestQuickly, type XsdCheck } from './read-request.ts';

/** Before and after inflating. A hundred schedules with a full day of dual-fuel offers take 14 MB. */
export const LARGEST_BODY = 32 * 1024 * 1024;

export const TOO_LARGE = gateFinding(
  'limit.size',
  `The body is larger than ${LARGEST_BODY / 1024 / 1024} MiB`,
  'Send fewer items in one message.',
);

export async function inflate({ body, contentEncoding = '' }: Payload): Promise<Uint8Array> {
  const encoding = contentEncoding.trim().toLowerCase();
  if (encoding === '' || encoding === 'identity') return body;
  if (!['gzip', 'x-gzip', 'deflate'].includes(encoding)) {
    const problem = `The Content-Encoding ${quoted(encoding)} is not supported`;
    refuse(
      'soap.encoding',
      problem,
      'Use gzip, deflate or none. A character set goes in Content-Type.',
    );
  }
  try {
    return await promisify(unzip)(body, { maxOutputLength: LARGEST_BODY });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE')
      throw new Refusal([TOO_LARGE]);
    const problem = `The body is not valid ${encoding} data`;
    return refuse('soap.encoding', problem, 'Compress it whole, or remove Content-Encoding.');
  }
}

export interface Payload {
  body: Uint8Array;
  contentType?: string | undefined;
  contentEncoding?: string | undefined;
}

/** The envelope in an HTTP body, and any files that came with it. */
export async function textOfPayload(payload: Payload) {
  const bytes = await inflate(payload);
  const { contentType = '' } = payload;
  const { envelope, charset, parts } = openPackage(bytes, contentType);
  return { text: decodeXml(envelope, charset), parts };
}

/** From the bytes of an HTTP body to a schema-valid message. */
export async function unpack(payload: Payload, check: XsdCheck = checkHere): Promise<Request> {
  const { text, parts } = await textOfPayload(payload);
  return readRequestQuickly(text, parts, check);
}
