import type { Kysely } from 'kysely';
import type { Book, BookReader, Change, Cutoff, Owner, Selector } from '../market/book.ts';
import type { Finding } from '../market/finding.ts';
import type { Instant } from '../market/time.ts';
import { Certificates } from './certificates.ts';
import type { Chain } from './chain.ts';
import { packed, type PackedChange } from './change-rows.ts';
import { readBook, writeChanges } from './changes.ts';
import type { Engine } from './engines/engine.ts';
import { fetchEntry, searchJournal, type JournalFilter } from './journal.ts';
import { Settings } from './settings.ts';
import { Settlements } from './settlements.ts';
import type { Outcome, Tables } from './tables.ts';

export interface JournalEntry {
  receivedAt: Instant;
  user: string;
  participantId?: number | undefined;
  operation?: string | undefined;
  outcome: Outcome;
  findings: Finding[];
  idempotency?: { key: string; digest: string } | undefined;
  sandbox: boolean;
  /** The request as it arrived, still compressed if it was. */
  body: Uint8Array;
  contentType?: string | undefined;
  contentEncoding?: string | undefined;
}

export interface EarlierAnswer {
  transactionId: number;
  digest: string | null;
  findings: Finding[];
}

/** What can be read and written inside a transaction. */
export class Ledger implements BookReader {
  readonly settings: Settings;
  readonly certificates: Certificates;
  /** For work on whole tables, such as copying them. */
  readonly engine: Engine;
  readonly #db: Kysely<Tables>;
  readonly #chain: Chain;

  constructor(db: Kysely<Tables>, engine: Engine, chain: Chain) {
    this.engine = engine;
    this.#chain = chain;
    this.#db = db;
    this.settings = new Settings(db);
    this.certificates = new Certificates(db);
  }

  get settlements(): Settlements {
    return new Settlements(this.#db);
  }

  read(selectors: readonly Selector[], before?: Cutoff): Promise<Book> {
    return readBook(this.engine, selectors, before);
  }

  /** Records a request and returns its transaction ID. */
  journal(entry: JournalEntry): Promise<number> {
    return this.#chain.append({
      received_at: entry.receivedAt,
      user_name: entry.user,
      participant_id: entry.participantId ?? null,
      operation: entry.operation ?? null,
      outcome: entry.outcome,
      findings: JSON.stringify(entry.findings),
      idempotency_key: entry.idempotency?.key ?? null,
      message_digest: entry.idempotency?.digest ?? null,
      sandbox: entry.sandbox ? 1 : 0,
      content_type: entry.contentType ?? null,
      content_encoding: entry.contentEncoding ?? null,
      body: entry.body,
    });
  }

  write(owner: Owner, transactionId: number, changes: readonly Change[]): Promise<void> {
    return this.writePacked(owner, transactionId, packed(changes));
  }

  writePacked(
    owner: Owner,
    transactionId: number,
    changes: readonly PackedChange[],
  ): Promise<void> {
    return writeChanges(this.engine, owner, transactionId, changes);
  }

  /** Marks how far the data has come, for `hasChangedSince`. */
  async lastChange(): Promise<number> {
    const [last] = await this.engine.query<{ id: number | null }>(
      'SELECT max(id) AS id FROM changes',
    );
    return last?.id ?? 0;
  }

  async hasChangedSince(mark: number, owners: readonly Owner[]): Promise<boolean> {
    const later = await this.engine.query<{ owner: Owner }>(
      'SELECT owner FROM changes WHERE id > ?',
      [mark],
    );
    return later.some(({ owner }) => owners.includes(owner)) || (await this.lastChange()) < mark;
  }

  searchJournal(filter: JournalFilter) {
    return searchJournal(this.#db, filter);
  }

  journalEntry(id: number) {
    return fetchEntry(this.#db, id);
  }

  /** Everything that data was ever stored under. */
  addresses() {
    const positions = this.#db.selectFrom('in_force');
    return positions.select(['owner', 'kind', 'subject', 'key']).distinct().execute();
  }

  async answerUnder(user: string, key: string): Promise<EarlierAnswer | undefined> {
    const row = await this.#db
      .selectFrom('journal')
      .select(['id as transactionId', 'message_digest as digest', 'findings'])
      .where('user_name', '=', user)
      .where('idempotency_key', '=', key)
      .executeTakeFirst();
    return row && { ...row, findings: JSON.parse(row.findings) as Finding[] };
  }

  async addRegistry(source: string, appliedAt: Instant): Promise<void> {
    await this.#db.insertInto('registries').values({ source, applied_at: appliedAt }).execute();
  }

  async registryVersion(): Promise<number> {
    const [latest] = await this.engine.query<{ id: number | null }>(
      'SELECT max(id) AS id FROM registries',
    );
    return latest?.id ?? 0;
  }

  async registrySource(): Promise<string> {
    const latest = this.#db.selectFrom('registries').select('source').orderBy('id', 'desc');
    return (await latest.limit(1).executeTakeFirstOrThrow()).source;
  }

  /** Whether anything was ever confirmed outside a sandbox. */
  async hasRealBids(): Promise<boolean> {
    const real = await this.#db
      .selectFrom('journal')
      .select('id')
      .where((eb) => eb.and({ sandbox: 0, outcome: 'confirmed' }))
      .limit(1)
      .executeTakeFirst();
    return real !== undefined;
  }

  /**
   * Forgets every request, bid and settlement; transaction IDs are not used again.
   * Does nothing, and returns false, if any was confirmed outside a sandbox.
   */
  async reset(): Promise<boolean> {
    if (await this.hasRealBids()) return false;
    const settled = ['settlement_statements', 'settlement_runs'] as const;
    for (const table of [...settled, 'in_force', 'changes', 'journal'] as const) {
      await this.#db.deleteFrom(table).execute();
    }
    await this.#chain.restart();
    return true;
  }
}
