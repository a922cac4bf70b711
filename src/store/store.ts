import { existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import type { BookReader } from '../market/book.ts';
import { Ledger } from './ledger.ts';
import { migrate } from './migrations.ts';
import type { Tables } from './tables.ts';

interface Job {
  /** Returns what to do once the work is on disk. */
  run(): Promise<() => void>;
  reject(error: unknown): void;
}

export interface StoreOptions {
  /** Neither writes nor waits for a writer. */
  readOnly?: boolean;
}

/** Bounds how long the first of a group waits for its commit. */
const JOBS_PER_COMMIT = 32;

/**
 * A market's data in SQLite. Transactions run one after another, and those that
 * are waiting share a commit, so that one flush to disk serves several requests.
 */
export class Store {
  /** What opens it again, on another thread. */
  readonly location: string;
  readonly #sqlite: Database.Database;
  readonly #db: Kysely<Tables>;
  readonly #ledger: Ledger;
  readonly #waiting: Job[] = [];
  #draining: Promise<void> | undefined;

  readonly #readOnly: boolean;

  private constructor(sqlite: Database.Database, readOnly: boolean) {
    this.location = sqlite.name;
    this.#readOnly = readOnly;
    this.#sqlite = sqlite;
    this.#db = new Kysely({ dialect: new SqliteDialect({ database: sqlite }) });
    this.#ledger = new Ledger(this.#db);
  }

  /** Creates the file if need be. `:memory:` gives a store that lasts until it is closed. */
  static async open(path: string, { readOnly = false }: StoreOptions = {}): Promise<Store> {
    // Closing would fold in the log that a crash left. Without a log, `readonly` leaves an empty one behind.
    const sqlite = new Database(path, { readonly: readOnly && existsSync(`${path}-wal`) });
    try {
      sqlite.pragma(readOnly ? 'query_only = ON' : 'journal_mode = WAL');
      sqlite.pragma('synchronous = FULL');
      // macOS flushes the drive's own cache only when asked.
      sqlite.pragma('fullfsync = ON');
      const store = new Store(sqlite, readOnly);
      await store.transact(() => migrate(store.#db));
      return store;
    } catch (error) {
      sqlite.close();
      throw error;
    }
  }

  /** Runs work that happens wholly or not at all, and resolves only once it is durable. */
  transact<Result>(work: (ledger: Ledger) => Promise<Result>): Promise<Result> {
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
    this.#sqlite.close();
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length) {
      // Lets the requests that have already arrived be stamped and join in.
      await new Promise((resolve) => setImmediate(resolve));
      const jobs = this.#waiting.splice(0, JOBS_PER_COMMIT);
      try {
        for (const settle of await this.#commit(jobs)) settle();
      } catch (error) {
        for (const job of jobs) job.reject(error);
      }
    }
    this.#draining = undefined;
  }

  async #commit(jobs: readonly Job[]): Promise<(() => void)[]> {
    const settlements: (() => void)[] = [];
    // Immediate, so that another process cannot write between a check and its commit.
    this.#sqlite.exec(this.#readOnly ? 'BEGIN' : 'BEGIN IMMEDIATE');
    try {
      for (const job of jobs) {
        this.#sqlite.exec('SAVEPOINT job');
        try {
          settlements.push(await job.run());
        } catch (error) {
          // After a full disk, say, SQLite has already undone the whole group.
          if (!this.#sqlite.inTransaction) throw error;
          this.#sqlite.exec('ROLLBACK TO job');
          settlements.push(() => job.reject(error));
        }
        this.#sqlite.exec('RELEASE job');
      }
      this.#sqlite.exec('COMMIT');
      return settlements;
    } finally {
      if (this.#sqlite.inTransaction) this.#sqlite.exec('ROLLBACK');
    }
  }
}
