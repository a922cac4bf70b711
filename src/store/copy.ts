// One copy serves backing up, restoring and moving, between either engine.
import { marks } from './engines/engine.ts';
import type { Ledger } from './ledger.ts';
import { scan, SCANS } from './scan.ts';
import type { Tables } from './tables.ts';

const NUMBERED = ['registries', 'changes', 'settlement_runs'] as const;

/** Fills a store that holds no market. */
export async function copyStore({ engine: from }: Ledger, { engine: to }: Ledger): Promise<void> {
  for (const table of ['journal_ends', 'settings']) await to.query(`DELETE FROM ${table}`);
  for (const table of Object.keys(SCANS) as (keyof Tables)[]) {
    for await (const rows of scan(from, table)) {
      const columns = Object.keys(rows[0] ?? {});
      await to.query(
        `INSERT INTO ${table} (${columns.join()}) VALUES ${rows.map(() => marks(columns)).join()}`,
        rows.flatMap((row): unknown[] => Object.values(row)),
      );
    }
  }
  // These describe the store that was copied, not its market.
  await to.query("DELETE FROM settings WHERE name = 'moved' OR name LIKE 'gateway:%'");
  if (to.name !== 'postgres') return;
  for (const table of NUMBERED)
    await to.query(
      `SELECT setval(pg_get_serial_sequence('${table}', 'id'), max(id)) FROM ${table}`,
    );
}

/** Stops a SQLite file from confirming anything more, even through a gateway that has it open. */
export async function retire({ engine, settings }: Ledger): Promise<void> {
  await settings.set('moved', true);
  await engine.query(
    `CREATE TRIGGER IF NOT EXISTS moved BEFORE INSERT ON journal
     BEGIN SELECT RAISE(ABORT, 'This market has moved to PostgreSQL'); END`,
  );
}
