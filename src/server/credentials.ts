import { readFile, rename, writeFile } from 'node:fs/promises';
import { issueUser, type KeyPair, type UserCredentials } from '../access/certificates.ts';
import { marketFolder } from '../formats/market-folder.ts';
import type { Registry } from '../market/registry.ts';
import type { Store } from '../store/store.ts';

export const DEFAULT_P12_PASSWORD = 'bidgate';
export const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** A renewal leaves the old file or the new one, never a part of either. */
async function replace(path: string, data: string | Uint8Array, mode?: number): Promise<void> {
  await writeFile(`${path}.new`, data, { mode, flush: true });
  await rename(`${path}.new`, path);
}

export const publish = (path: string, text: string) => replace(path, text);
export const conceal = (path: string, data: string | Uint8Array) => replace(path, data, 0o600);

export async function saveCredentials(
  data: string,
  user: string,
  { certificate, key, p12 }: UserCredentials,
): Promise<void> {
  const files = marketFolder(data).user(user);
  await publish(files.certificate, certificate);
  await conceal(files.key, key);
  await conceal(files.p12, p12);
}

export async function authorityOf(data: string): Promise<KeyPair> {
  const { authority, authorityKey } = marketFolder(data);
  return {
    certificate: await readFile(authority, 'utf8'),
    key: await readFile(authorityKey, 'utf8'),
  };
}

/** Gives a certificate to each user that has never had one. */
export async function certifyUsers(data: string, store: Store, { users }: Registry): Promise<void> {
  const holders = await store.transact(({ certificates }) => certificates.holders());
  for (const user of [...users.keys()].filter((name) => !holders.has(name))) {
    const issued = await issueUser(await authorityOf(data), user, DEFAULT_P12_PASSWORD);
    await saveCredentials(data, user, issued);
    await store.transact(({ certificates }) => certificates.add(user, issued));
  }
}
