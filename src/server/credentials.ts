import { readFile, writeFile } from 'node:fs/promises';
import { issueUser, type UserCredentials } from '../access/certificates.ts';
import { marketFolder } from '../formats/market-folder.ts';
import type { Registry } from '../market/registry.ts';
import type { Store } from '../store/store.ts';

export const DEFAULT_P12_PASSWORD = 'bidgate';

export const publish = (path: string, text: string) => writeFile(path, text, { flush: true });
export const conceal = (path: string, data: string | Uint8Array) =>
  writeFile(path, data, { mode: 0o600, flush: true });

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

/** Gives a certificate to each user that has never had one. */
export async function certifyUsers(data: string, store: Store, { users }: Registry): Promise<void> {
  const folder = marketFolder(data);
  const holders = new Set((await store.transact((ledger) => ledger.certificateHolders())).values());
  for (const user of [...users.keys()].filter((name) => !holders.has(name))) {
    const authority = {
      certificate: await readFile(folder.authority, 'utf8'),
      key: await readFile(folder.authorityKey, 'utf8'),
    };
    const issued = await issueUser(authority, user, DEFAULT_P12_PASSWORD);
    await saveCredentials(data, user, issued);
    await store.transact((ledger) =>
      ledger.addCertificate(user, issued.fingerprint, issued.certificate),
    );
  }
}
