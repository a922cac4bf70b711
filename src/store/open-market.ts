import { existsSync } from 'node:fs';
import { marketFolder } from '../formats/market-folder.ts';
import { UsageError } from '../market/usage-error.ts';
import { Store, type StoreOptions } from './store.ts';

/** The store in a folder that `bidgate init` made. */
export async function openMarketStore(data: string, options?: StoreOptions): Promise<Store> {
  const { store } = marketFolder(data);
  if (existsSync(store)) return Store.open(store, options);
  throw new UsageError(`${data} is not a market. Make one with: bidgate init DIR --registry FILE`);
}
