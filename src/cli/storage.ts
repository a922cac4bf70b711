import { plural } from './diagnostics.ts';
import { UsageError } from '../market/usage-error.ts';
import { copyMarket } from '../server/copy-market.ts';
import { auditJournal } from '../store/audit.ts';
import { moveMarket, openMarketStore, type Site } from '../store/open-market.ts';
import { Store } from '../store/store.ts';

export async function backup(dir: string, site: Site): Promise<void> {
  await using store = await openMarketStore(site, { readOnly: true });
  await store.transact((ledger) => copyMarket(ledger, site.data, { data: dir }));
  console.log(`Backed ${site.data} up to ${dir}. It holds the market's keys, so keep it private.`);
}

export async function restore(dir: string, site: Site): Promise<void> {
  // Not read-only, since a backup from an earlier release must be migrated.
  await using store = await openMarketStore({ data: dir });
  const { head, problems } = await store.transact(async (ledger) => {
    await copyMarket(ledger, dir, site);
    return auditJournal(ledger);
  });
  console.log([`Restored ${site.data}, up to transaction ${head.id}.`, ...problems].join('\n'));
  if (problems.length) process.exitCode = 1;
}

export async function move({ data, database }: Site & { database: string }): Promise<void> {
  await using target = await Store.open(database);
  if (!(await moveMarket(data, target)))
    throw new UsageError('The database already holds a market, which is never overwritten.');
  console.log(`Moved ${data} to PostgreSQL. From now on give --database, or set BIDGATE_DATABASE.`);
}

function linkOf(text: string) {
  const [, id, hash] = /^(\d+):([\da-f]*)$/.exec(text) ?? [];
  if (hash === undefined) throw new UsageError('Give --head as it was printed: ID:HASH.');
  return { id: Number(id), hash };
}

export async function verify(options: Site & { head?: string }): Promise<void> {
  const recorded = options.head === undefined ? undefined : linkOf(options.head);
  await using store = await openMarketStore(options, { readOnly: true });
  const { entries, head, problems } = await store.transact((ledger) =>
    auditJournal(ledger, recorded),
  );
  console.log(
    problems.join('\n') ||
      `The journal is intact, with ${plural(entries, 'transaction')}.\nHead: ${head.id}:${head.hash}`,
  );
  if (problems.length) process.exitCode = 1;
}
