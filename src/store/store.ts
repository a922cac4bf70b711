import { setImmediate as nextTurn } from 'node:timers/promises';
import { Kysely } from 'kysely';
import type { BookReader } from '../market/book.ts';
import { Chain, type Link } from './chain.ts';
import { dialectOf, type Engine } from './engines/engine.ts';
import { Ledger } from './ledger.ts';
import { migrate } from './migrations.ts';
import type { Tables } from './tables.ts';

interface Job {
  /** Returns what to do once the work is on disk. */
  run(): Promise<() => void>;
  reject(error: unknown): void;
}

export interface StoreOptions {
  /** Neither writes nor waits for a writer. Each transaction sees a snapshot. */
  readOnly?: boolean;
}

/** Bounds how long the first of a group waits for its commit. */
const JOBS_PER_COMMIT = 32;

export const isPostgres = (location: string) => /^postgres(ql)?:\/\//.test(location);

/**
 * A market's data. Transactions run one after another, across processes too, and those that
 * are waiting share a commit, so that one flush to disk serves several requests.
 */
export class Store {
  /** What opens it again, on another thread. It may hold a password. */
  readonly location: string;
  readonly #engine: Engine;
  readonly #chain: Chain;
  readonly #ledger: Ledger;
  readonly #waiting: Job[] = [];
  #draining: Promise<void> | undefined;
  #isClosed = false;

  private constructor(location: string, engine: Engine, db: Kysely<Tables>) {
    this.location = location;
    this.#engine = engine;
    this.#chain = new Chain(engine);
    this.#ledger = new Ledger(db, engine, this.#chain);
  }

  /** Opens a `postgres://` URL, or a SQLite file, which it creates if need be, or `:memory:`. */
  static async open(location: string, { readOnly = false }: StoreOptions = {}): Promise<Store> {
    const engine = isPostgres(location)
      ? (await import('./engines/postgres.ts')).openPostgres(location, readOnly)
      : (await import('./engines/sqlite.ts')).openSqlite(location, readOnly);
    const db = new Kysely<Tables>({ dialect: dialectOf(engine) });
    const store = new Store(location, engine, db);
    try {
      await store.transact(() => migrate(db, engine.name, readOnly));
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  /** Runs work that happens wholly or not at all, and resolves only once it is durable. */
  transact<Result>(work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) return Promise.reject(new Error('The store is closed.'));
    return new Promise((resolve, reject) => {
      const run = async () => {
        const result = await work(this.#ledger);
        return () => resolve(result);
      };
      this.#waiting.push({ run, reject });
      this.#draining ??= this.#drain();
    });
  }

  /** For long reading, which takes a turn for each read and so never holds bids up. */
  read<Result>(work: (reader: BookReader) => Promise<Result>): Promise<Result> {
    return work({
      read: (selectors, before) => this.transact((ledger) => ledger.read(selectors, before)),
    });
  }

  async close(): Promise<void> {
    await this.#draining;
    this.#isClosed = true;
    await this.#engine.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length) {
      await this.#gather();
      const jobs = this.#waiting.splice(0, JOBS_PER_COMMIT);
      try {
        for (const settle of await this.#commit(jobs)) settle();
      } catch (error) {
        await this.#engine.rollback().catch(() => undefined);
        for (const job of jobs) job.reject(error);
      }
    }
    this.#draining = undefined;
  }

  /** Lets requests be stamped and join in, for as long as they keep coming. It waits on no timer. */
  async #gather(): Promise<void> {
    let count;
    do {
      count = this.#waiting.length;
      await nextTurn();
      await nextTurn();
    } while (count < this.#waiting.length && this.#waiting.length < JOBS_PER_COMMIT);
  }

  async #commit(jobs: readonly Job[]): Promise<(() => void)[]> {
    const engine = this.#engine;
    const settlements: (() => void)[] = [];
    await engine.begin();
    this.#chain.head = undefined;
    for (const job of jobs) {
      const head: Link | undefined = this.#chain.head;
      await engine.query('SAVEPOINT job');
      try {
        settlements.push(await job.run());
      } catch (error) {
        try {
          await engine.query('ROLLBACK TO SAVEPOINT job');
        } catch {
          // After a full disk or a lost connection, the whole group is already undone.
          throw error;
        }
        this.#chain.head = head;
        settlements.push(() => job.reject(error));
      }
      await engine.query('RELEASE SAVEPOINT job');
    }
    await this.#chain.save();
    await engine.commit();
    return settlements;
  }
}
