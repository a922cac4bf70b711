import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { MOST_PREPARED, type Engine } from './engine.ts';

const LONGEST_WAIT_MILLISECONDS = 60_000;

export function openSqlite(path: string, readOnly: boolean): Engine {
  // Closing would fold in the log that a crash left. Without a log, `readonly` leaves an empty one behind.
  const sqlite = new Database(path, { readonly: readOnly && existsSync(`${path}-wal`) });
  try {
    sqlite.pragma(readOnly ? 'query_only = ON' : 'journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    // macOS flushes the drive's own cache only when asked.
    sqlite.pragma('fullfsync = ON');
    // 16 MB of log, so that a page which many bids change is copied back once for them all.
    sqlite.pragma('wal_autocheckpoint = 4000');
    // The system's own cache serves the rest, and a smaller one of ours is quicker to keep.
    sqlite.pragma('cache_size = -2000');
    sqlite.pragma('temp_store = MEMORY');
    // SQLite would wait for another writer on the thread that stamps receipts.
    if (!readOnly) sqlite.pragma('busy_timeout = 0');
  } catch (error) {
    sqlite.close();
    throw error;
  }

  const prepared = new Map<string, Database.Statement>();
  function query<Row>(sql: string, parameters: readonly unknown[] = []): Row[] {
    let statement = prepared.get(sql);
    if (!statement) {
      if (prepared.size >= MOST_PREPARED) prepared.clear();
      prepared.set(sql, (statement = sqlite.prepare(sql)));
    }
    if (statement.reader) return statement.all(parameters) as Row[];
    statement.run(parameters);
    return [];
  }
  const later = (work: () => unknown) =>
    new Promise<void>((resolve) => {
      work();
      resolve();
    });

  return {
    name: 'sqlite',
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
    query,
    async begin() {
      const started = Date.now();
      for (;;) {
        try {
          query(readOnly ? 'BEGIN' : 'BEGIN IMMEDIATE');
          return;
        } catch (error) {
          // Not `instanceof`: under jest, the addon keeps the error class of the first suite to load it.
          const isBusy = (error as { code?: string }).code?.startsWith('SQLITE_BUSY');
          if (!isBusy || Date.now() - started > LONGEST_WAIT_MILLISECONDS) throw error;
          await pause(1);
        }
      }
    },
    commit: () => later(() => query('COMMIT')),
    rollback: () => later(() => sqlite.inTransaction && query('ROLLBACK')),
    close: () => later(() => sqlite.close()),
  };
}
