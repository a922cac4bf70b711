import type { Selectable } from 'kysely';
import { marks, type Engine } from './engines/engine.ts';
import type { Tables } from './tables.ts';

/** Each table's key, and how many of its rows may be in memory. A table follows those it refers to. */
export const SCANS: Record<keyof Tables, [key: string, rows: number]> = {
  registries: ['id', 10],
  certificates: ['fingerprint', 500],
  settings: ['name', 500],
  journal: ['id', 16],
  journal_ends: ['name', 2],
  changes: ['id', 50],
  in_force: ['owner,kind,subject,last_day,key,hours', 500],
  settlement_runs: ['id', 1],
  settlement_statements: ['run_id,participant', 16],
};

/** A whole table, in batches, in the order of its key. */
export async function* scan<Name extends keyof Tables>(
  engine: Engine,
  table: Name,
): AsyncGenerator<Selectable<Tables[Name]>[]> {
  const [key, limit] = SCANS[table];
  let after: unknown[] = [];
  for (;;) {
    const where = after.length ? `WHERE (${key}) > ${marks(after)}` : '';
    const rows = await engine.query<Selectable<Tables[Name]>>(
      `SELECT * FROM ${table} ${where} ORDER BY ${key} LIMIT ${limit}`,
      after,
    );
    const last: Record<string, unknown> | undefined = rows.at(-1);
    if (!last) return;
    yield rows;
    after = key.split(',').map((column) => last[column]);
  }
}
