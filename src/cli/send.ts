import { existsSync, readFileSync } from 'node:fs';
import { credentialsOf, exchange, type HttpReply } from '../client/transport.ts';
import { decodeXmlFile } from '../soap/decode.ts';
import { marketFolder } from '../formats/market-folder.ts';
import { UsageError } from '../market/usage-error.ts';
import { enveloped } from '../soap/bare-message.ts';
import { readInput } from './files.ts';

interface Options {
  as: string;
  data: string;
  url?: string;
  dryRun?: boolean;
  idempotencyKey?: string;
}

function addressOf(data: string): string {
  const { address } = marketFolder(data);
  if (existsSync(address)) return readFileSync(address, 'utf8').trim();
  throw new UsageError(
    `${data} is not being served here. Start it, or give its address with --url.`,
  );
}

export async function sendFile(file: string, options: Options): Promise<HttpReply> {
  const { as: user, data, dryRun, idempotencyKey } = options;
  const body = enveloped(decodeXmlFile(await readInput(file)));
  const credentials = credentialsOf(data, user);
  const url = options.url ?? addressOf(data);
  const headers = {
    'Content-Type': 'text/xml; charset=utf-8',
    SOAPAction: '""',
    ...(dryRun && { 'Bidgate-Dry-Run': 'true' }),
    ...(idempotencyKey !== undefined && { 'Idempotency-Key': idempotencyKey }),
  };
  try {
    return await exchange(url, credentials, { headers, body });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new UsageError(`No reply from ${url}: ${message || (code ?? '')}.`, { cause: error });
  }
}

export async function run(file: string, options: Options): Promise<void> {
  const { status, body } = await sendFile(file, options);
  process.stdout.write(body);
  if (status !== 200) process.exitCode = 1;
}
