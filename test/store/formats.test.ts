// Stores as released versions wrote them. These files are never changed: a new format adds one.
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { readRegistry } from '../../src/formats/registry/read-registry.ts';
import { Gateway } from '../../src/server/gateway.ts';
import { explain, fetchStatement, findRulebook } from '../../src/settlement/index.ts';
import { auditJournal } from '../../src/store/audit.ts';
import { copyStore } from '../../src/store/copy.ts';
import { Store } from '../../src/store/store.ts';
import { ENGINES, newDatabase } from '../support/engines.ts';
import { bid, bidsIn, envelope, GET_BIDS, NINE } from '../support/envelopes.ts';
import { scratchPaths } from '../support/folders.ts';
import { at, TODAY, TOMORROW } from '../support/market.ts';
import { readReply } from '../support/replies.ts';

const scratch = scratchPaths();

// In format 1, Acme's DUAL offered 100 MW at $30 and 300 MW at $50. Brio bid for 40 MW at 09:00 under
// the key "first", and then for 150 MW. The day was cleared and settled, and `viewer` was revoked.
test.each(ENGINES)('format 1 opens whole, and goes on, on %s', async (engine) => {
  const file = scratch('market.db');
  writeFileSync(file, gunzipSync(readFileSync(new URL('formats/1.db.gz', import.meta.url))));
  const opened = await Store.open(file);
  const store = engine === 'sqlite' ? opened : await Store.open(await newDatabase());
  if (store !== opened)
    await opened.transact((from) => store.transact((to) => copyStore(from, to)));

  const registry = readRegistry(await store.transact((ledger) => ledger.registrySource()));
  const gateway = new Gateway({ registry, store, sandbox: true, onError: console.error });
  async function send(user, message, idempotencyKey) {
    const arrival = {
      user: registry.users.get(user),
      receivedAt: Date.parse(at(8, TODAY)),
      idempotencyKey,
    };
    const { status, body } = await gateway.handle({
      ...arrival,
      body: Buffer.from(envelope(message)),
    });
    return readReply(status, body);
  }
  expect((await send('rival', bid(), 'first')).message.transactionId).toBe('6');
  expect(bidsIn(await send('rival', GET_BIDS))).toEqual([[4001, NINE, 150]]);
  const { xml } = await send(
    'trader',
    `<GetScheduleBid><QueryFilters><Day>${TOMORROW}</Day><ID>1101</ID></QueryFilters></GetScheduleBid>`,
  );
  expect(xml).toMatch(/price="30[.0]*" MW="100[.0]*".*price="50[.0]*" MW="300/s);
  expect((await send('rival', bid({ mw: 9 }))).status).toBe(200);

  // 150 MWh at the $50 of the block that it ends in.
  const { lines } = await fetchStatement(store, {
    rulebook: 'isone',
    period: TOMORROW,
    participant: '2',
  });
  const line = lines.find(({ charge, amount }) => charge === 'da-energy' && Number(amount) !== 0);
  expect([line.amount, (await explain(store, findRulebook('isone'), line.id, {})).value]).toEqual([
    '-7500.00',
    '-7500.00',
  ]);
  const certificates = await store.transact((ledger) => ledger.certificates.all());
  expect(certificates.filter(({ revokedAt }) => revokedAt).map(({ user }) => user)).toEqual([
    'viewer',
  ]);
  expect((await store.transact(auditJournal)).problems).toEqual([]);
  await Promise.all([opened.close(), store.close()]);
});
