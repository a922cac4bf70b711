import { writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { auditJournal } from '../../src/store/audit.ts';
import { Store } from '../../src/store/store.ts';
import { scratchPaths } from '../support/folders.ts';
import { newDatabase, POSTGRES, query } from '../support/engines.ts';
import { breakInserts } from '../support/sql.ts';

const scratch = scratchPaths();
const owner = 'participant:1';
const UNIT = { kind: 'Unit', subject: 11, key: '' };
const BID = { kind: 'DemandBid', subject: 4001, key: 'Fixed' };
const DAY = '2027-05-11';
const NINE = Date.parse('2027-05-11T13:00:00Z');

const from = (day, value) => ({ ...UNIT, shape: 'standing', day, value });
const atNine = (value, subject = 4001) => ({
  ...{ ...BID, subject, shape: 'hourly' },
  ...{ day: DAY, hour: NINE, value },
});

let file, store;
beforeEach(async () => {
  file = POSTGRES ? await newDatabase() : scratch('market.db');
  store = await Store.open(file);
});
afterEach(() => store.close());

async function record(ledger, changes, entry = {}) {
  const id = await ledger.journal({
    ...{ receivedAt: 0, user: 'trader', outcome: 'confirmed', sandbox: true },
    ...{ findings: [], body: Buffer.of(), ...entry },
  });
  await ledger.write(owner, id, changes);
  return id;
}
const commit = (changes, entry) => store.transact((ledger) => record(ledger, changes, entry));
const read = (selector, before) =>
  store.transact((ledger) =>
    ledger.read([{ owner, kinds: ['Unit', 'DemandBid'], ...selector }], before),
  );
const committed = async () =>
  (await query(file, 'SELECT subject FROM changes ORDER BY id')).map(({ subject }) => subject);

test('SQLite uses a write-ahead log and syncs each commit', async () => {
  await store.close();
  // Syncing is a setting of the connection, which the store keeps to itself.
  const spy = import.meta.jest.spyOn(Database.prototype, 'pragma');
  store = await Store.open(scratch('market.db'));
  const [connection] = spy.mock.contexts;
  spy.mockRestore();
  const FULL = 2;
  expect(connection.pragma('journal_mode', { simple: true })).toBe('wal');
  expect(connection.pragma('synchronous', { simple: true })).toBe(FULL);
});

const FAIL_AT_COMMIT = `
  CREATE FUNCTION fail() RETURNS trigger AS 'BEGIN RAISE ''disk trouble''; END' LANGUAGE plpgsql;
  CREATE CONSTRAINT TRIGGER broken AFTER INSERT ON changes INITIALLY DEFERRED
  FOR EACH ROW WHEN (NEW.subject = 2) EXECUTE FUNCTION fail()`;

describe('jobs that share a commit', () => {
  const statuses = async (jobs) => (await Promise.allSettled(jobs)).map(({ status }) => status);

  test('are intact when one of them fails after writing', async () => {
    let seenMeanwhile;
    const jobs = [
      commit([atNine('a', 1)]),
      store.transact(async (ledger) => {
        await record(ledger, [atNine('b', 1), atNine('b', 2)]);
        seenMeanwhile = await committed();
        throw new Error('No good.');
      }),
      commit([atNine('c', 3)]),
    ];
    expect(await statuses(jobs)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(seenMeanwhile).toEqual([]);
    expect(await committed()).toEqual([1, 3]);
    expect((await read()).all('DemandBid').map(({ value }) => value)).toEqual(['a', 'c']);
  });

  test('all fail when the commit is lost, and the store goes on', async () => {
    if (POSTGRES) await query(file, FAIL_AT_COMMIT);
    else breakInserts(file, 'changes', { when: 'NEW.subject = 2', how: 'ROLLBACK' });
    const jobs = [1, 2, 3].map((subject) => commit([atNine('a', subject)]));
    expect(await statuses(jobs)).toEqual(['rejected', 'rejected', 'rejected']);
    await commit([atNine('a', 4)]);
    expect(await committed()).toEqual([4]);
  });

  test('run in turn, each seeing those before it', async () => {
    const increment = async (ledger) => {
      const book = await ledger.read([{ owner, kinds: ['DemandBid'] }]);
      await record(ledger, [atNine((book.hourly(BID, NINE)?.value ?? 0) + 1)]);
    };
    await Promise.all(Array.from({ length: 70 }, () => store.transact(increment)));
    expect((await read()).hourly(BID, NINE).value).toBe(70);
  });
});

test('a transaction may hold more changes than SQLite has parameters for', async () => {
  await commit(Array.from({ length: 3400 }, (_, subject) => atNine('a', subject)));
  expect((await read()).all('DemandBid')).toHaveLength(3400);
});

test('hours that overlap only in part leave in force what they do not replace', async () => {
  const hours = (value, ...offsets) =>
    offsets.map((offset) => ({ ...atNine(value), hour: NINE + offset * 3_600_000 }));
  for (const changes of [
    hours('a', 0, 1, 2),
    hours('b', 3, 2),
    hours('c', 1),
    hours(null, 0),
    hours('d', 1, 4),
  ])
    await commit(changes);
  const values = (book) =>
    [0, 1, 2, 3, 4]
      .map((offset) => book.hourly(BID, NINE + offset * 3_600_000)?.value ?? '-')
      .join('');
  expect(values(await read())).toBe('-dbbd');
  expect(values(await read({}, { transaction: 3 }))).toBe('acbb-');
  expect(values(await read({ hour: NINE + 2 * 3_600_000 }))).toBe('--b--');
  expect(await query(file, 'SELECT change_id FROM in_force ORDER BY change_id')).toEqual(
    [2, 4, 5].map((id) => ({ change_id: id })),
  );
});

test("one owner's data is not another's", async () => {
  await commit([atNine('a')]);
  expect((await read({ owner: 'participant:2' })).all('DemandBid')).toEqual([]);
});

describe('opening', () => {
  test('again finds the data, even what was still waiting at the close', async () => {
    const waiting = commit([from(DAY, 'a')]);
    await store.close();
    const transactionId = await waiting;
    store = await Store.open(file);
    expect((await read()).standing(UNIT, DAY)).toMatchObject({ value: 'a', transactionId });
    expect(await commit([])).toBeGreaterThan(transactionId);
  });

  test('refuses a store from a later release', async () => {
    await commit([atNine('a')]);
    await store.close();
    await query(
      file,
      "INSERT INTO kysely_migration VALUES ('999-later', '2999-01-01T00:00:00.000Z')",
    );
    await expect(Store.open(file)).rejects.toThrow(
      'This market was stored by a later release of Bidgate. Upgrade to open it.',
    );
    await expect(Store.open(file, { readOnly: true })).rejects.toThrow('a later release');
  });

  test('refuses a file that is no store', async () => {
    const other = scratch('notes.txt');
    writeFileSync(other, 'Not a database. '.repeat(100));
    await expect(Store.open(other)).rejects.toMatchObject({ code: 'SQLITE_NOTADB' });
  });
});

describe('reading as of a moment', () => {
  test.each([
    [100, '----'],
    [101, '-aaa'],
    [201, '-aab'],
    [301, '-acc'],
    [401, '-ddd'],
    [501, '-d--'],
    [undefined, '-d--'],
  ])('before %s, standing data for four days is %s', async (before, expected) => {
    await commit([from('2027-05-11', 'a')], { receivedAt: 100 });
    await commit([from('2027-05-13', 'b')], { receivedAt: 200 });
    await commit([from('2027-05-12', 'c')], { receivedAt: 300 });
    await commit([from('2027-05-11', 'd')], { receivedAt: 400 });
    await commit([from('2027-05-12', null)], { receivedAt: 500 });
    let found = '';
    for (const day of ['2027-05-10', '2027-05-11', '2027-05-12', '2027-05-13']) {
      found += (await read({ from: day, to: day }, before)).standing(UNIT, day)?.value ?? '-';
    }
    expect(found).toBe(expected);
  });

  test('gives an hour as it then stood, with its transaction', async () => {
    const first = await commit([atNine('a')], { receivedAt: 100 });
    const second = await commit([atNine('b')], { receivedAt: 200 });
    await commit([atNine(null)], { receivedAt: 300 });
    const before = async (moment) => (await read({}, moment)).hourly(BID, NINE);
    expect(await before(200)).toMatchObject({ value: 'a', transactionId: first });
    expect(await before(300)).toMatchObject({ value: 'b', transactionId: second });
    expect(await before(301)).toBeUndefined();
  });
});

describe('a reset', () => {
  const reset = () => store.transact((ledger) => ledger.reset());

  test('forgets bids and keys, keeps the registry, and reuses no transaction ID', async () => {
    await store.transact((ledger) => ledger.addRegistry('nodes: []', 0));
    const id = await commit([atNine('a')], { idempotency: { key: 'k', digest: 'd' } });
    expect(await reset()).toBe(true);
    expect((await read()).all('DemandBid')).toEqual([]);
    expect(await store.transact((ledger) => ledger.answerUnder('trader', 'k'))).toBeUndefined();
    expect(await store.transact((ledger) => ledger.registrySource())).toBe('nodes: []');
    expect(await commit([])).toBeGreaterThan(id);
  });

  test('is refused once a bid was confirmed outside a sandbox', async () => {
    await commit([atNine('a', 1)], { sandbox: false });
    await commit([atNine('a', 2)]);
    expect(await reset()).toBe(false);
    expect(await committed()).toEqual([1, 2]);
  });

  test('is not held back by queries, dry runs or refusals there', async () => {
    for (const outcome of ['answered', 'dry-run', 'refused']) {
      await commit([], { sandbox: false, outcome });
    }
    expect(await reset()).toBe(true);
  });
});

describe('an audit', () => {
  const audit = (head) => store.transact((ledger) => auditJournal(ledger, head));
  beforeEach(() =>
    Promise.all(
      Array.from({ length: 40 }, (_, receivedAt) =>
        commit([], { receivedAt, body: Buffer.from('bid') }),
      ),
    ),
  );

  test('passes a whole journal, after a failed job and after a reset', async () => {
    await store
      .transact((ledger) => record(ledger, []).then(() => Promise.reject(new Error('No good.'))))
      .catch(() => undefined);
    await commit([]);
    expect(await audit()).toMatchObject({ entries: 41, head: { id: 41 }, problems: [] });
    await store.transact((ledger) => ledger.reset());
    await commit([]);
    expect(await audit()).toMatchObject({ entries: 1, head: { id: 42 }, problems: [] });
  });

  test.each([
    ['UPDATE journal SET received_at = 0 WHERE id = 17', 'Transaction 17 has been altered.'],
    ['UPDATE journal SET body = substr(body, 2) WHERE id = 1', 'Transaction 1 has been altered.'],
    ["UPDATE journal SET outcome = 'refused' WHERE id = 40", 'Transaction 40 has been altered.'],
    ['DELETE FROM journal WHERE id = 1', 'Transaction 1 has been removed.'],
    ['DELETE FROM journal WHERE id BETWEEN 16 AND 18', 'Transactions 16 to 18 have been removed.'],
    ['DELETE FROM journal WHERE id > 38', 'Transactions 39 to 40 have been removed.'],
  ])('finds %s', async (statement, problem) => {
    await query(file, statement);
    expect((await audit()).problems).toEqual([problem]);
  });

  test('finds a rewritten chain only by a head that was kept elsewhere', async () => {
    const { head } = await audit();
    await commit([]);
    expect((await audit(head)).problems).toEqual([]);
    await query(file, 'DELETE FROM journal WHERE id >= 40');
    await query(
      file,
      "UPDATE journal_ends SET (id, hash) = (SELECT id, hash FROM journal WHERE id = 39) WHERE name = 'head'",
    );
    await commit([], { receivedAt: 1 });
    expect((await audit()).problems).toEqual([]);
    expect((await audit(head)).problems).toEqual([
      'The chain does not pass through the given head at transaction 40.',
    ]);
  });
});
