import { Migrator, type CreateTableBuilder, type Kysely, type Migration } from 'kysely';
import { UsageError } from '../market/usage-error.ts';
import type { Tables } from './tables.ts';

type Table = CreateTableBuilder<string, string>;

const withId = (table: Table): Table =>
  table.addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement());

function required(table: Table, columns: Record<string, 'text' | 'bigint' | 'blob'>): Table {
  return Object.entries(columns).reduce<Table>(
    (built, [name, type]) => built.addColumn(name, type, (column) => column.notNull()),
    table,
  );
}

const POSITION = {
  owner: 'text',
  kind: 'text',
  subject: 'bigint',
  key: 'text',
  first_day: 'text',
  last_day: 'text',
  hour: 'bigint',
  shape: 'text',
} as const;

/** Applied in order of name. A released migration is never edited: add one after it. */
const MIGRATIONS: Record<string, Migration> = {
  '001-market': {
    async up({ schema }) {
      const table = (name: string): Table => schema.createTable(name);
      const statements = [
        required(withId(table('registries')), { applied_at: 'bigint', source: 'text' }),
        required(table('certificates'), {
          fingerprint: 'text',
          user_name: 'text',
          certificate: 'text',
        }).addPrimaryKeyConstraint('certificates_key', ['fingerprint']),

        required(table('settings'), { name: 'text', value: 'text' }).addPrimaryKeyConstraint(
          'settings_key',
          ['name'],
        ),

        required(withId(table('journal')), {
          received_at: 'bigint',
          user_name: 'text',
          outcome: 'text',
          sandbox: 'bigint',
          findings: 'text',
        })
          .addColumn('participant_id', 'bigint')
          .addColumn('operation', 'text')
          .addColumn('idempotency_key', 'text')
          .addColumn('message_digest', 'text')
          .addColumn('content_type', 'text')
          .addColumn('content_encoding', 'text')
          // Last, so that reading the other columns need not page through it.
          .addColumn('body', 'blob', (column) => column.notNull()),
        schema
          .createIndex('journal_idempotency')
          .unique()
          .on('journal')
          .columns(['user_name', 'idempotency_key'])
          .where('idempotency_key', 'is not', null),

        required(withId(table('changes')), POSITION)
          .addColumn('transaction_id', 'bigint', (column) =>
            column.notNull().references('journal.id'),
          )
          .addColumn('value', 'text'),
        schema
          .createIndex('changes_by_subject')
          .on('changes')
          .columns(['owner', 'kind', 'subject', 'last_day']),

        required(table('in_force'), { ...POSITION, change_id: 'bigint' }).addPrimaryKeyConstraint(
          'in_force_key',
          ['owner', 'kind', 'subject', 'last_day', 'key', 'hour'],
        ),
      ];
      for (const statement of statements) await statement.execute();
    },
  },
  '002-settlement': {
    async up({ schema }) {
      await required(withId(schema.createTable('settlement_runs')), {
        rulebook: 'text',
        period: 'text',
        version: 'bigint',
        summary: 'text',
        inputs: 'blob',
      })
        .addUniqueConstraint('settlement_runs_key', ['rulebook', 'period', 'version'])
        .execute();
      await required(schema.createTable('settlement_statements'), {
        run_id: 'bigint',
        participant: 'text',
        lines: 'text',
      })
        .addPrimaryKeyConstraint('settlement_statements_key', ['run_id', 'participant'])
        .addForeignKeyConstraint('settlement_statements_run', ['run_id'], 'settlement_runs', ['id'])
        .execute();
    },
  },
};

/** Brings a store up to this release's format. The caller holds the transaction. */
export async function migrate(db: Kysely<Tables>): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error === undefined) return;
  const cause = error instanceof Error ? error.message : 'unknown cause';
  throw new UsageError(
    /previously executed migration .* is missing/.test(cause)
      ? 'This market was stored by a later release of Bidgate. Upgrade to open it.'
      : `The store could not be migrated, and is unchanged: ${cause}`,
    { cause: error },
  );
}
