import { cp } from 'node:fs/promises';
import { marketFolder } from '../formats/market-folder.ts';
import { UsageError } from '../market/usage-error.ts';
import { copyStore, retire } from '../store/copy.ts';
import { holdsMarket, type Site } from '../store/open-market.ts';
import { Store } from '../store/store.ts';
import type { Ledger } from '../store/ledger.ts';
import { makeFolder, newStore } from './create-market.ts';

/** Makes a new market folder from one moment of another's store, with its certificates and keys. */
export function copyMarket(
  from: Ledger,
  fromFolder: string,
  { data, database }: Site,
): Promise<void> {
  return makeFolder(data, async (staging) => {
    for (const part of ['certs', 'secrets'] as const) {
      await cp(marketFolder(fromFolder)[part], marketFolder(staging)[part], {
        recursive: true,
        dereference: true,
      });
    }
    await using file = await newStore(staging);
    await using postgres = database === undefined ? undefined : await Store.open(database);
    if (postgres) await file.transact(retire);
    await (postgres ?? file).transact(async (to) => {
      if (await holdsMarket(to))
        throw new UsageError(
          'The database already holds a market, which is never overwritten. Give an empty one.',
        );
      await copyStore(from, to);
    });
  });
}
