import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import pg from 'pg';
import { MOST_PREPARED, Unavailable, type Engine } from './engine.ts';

/** Held by each writing transaction. It gives all gateways one order, which the journal's chain needs. */
const WRITERS_LOCK = 0x626964;

const SESSION = `
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
  SET idle_in_transaction_session_timeout = '30s'; -- A frozen gateway must not keep the lock.
  SET jit = off`;

interface Connection {
  client: pg.Client;
  /** By the statement's text. */
  prepared: Map<string, { name: string; text: string }>;
}

function numbered(sql: string): string {
  let count = 0;
  return sql.replaceAll('?', () => `$${++count}`);
}

/** Connects on first use, and again at the next transaction after a connection is lost. */
export function openPostgres(url: string, readOnly: boolean): Engine {
  let connection: Connection | undefined;

  async function connect(): Promise<Connection> {
    const client = new pg.Client({
      connectionString: url,
      application_name: 'bidgate',
      keepAlive: true,
      connectionTimeoutMillis: 5000,
      query_timeout: 120_000,
    });
    client.setTypeParser(pg.types.builtins.INT8, Number);
    client.on('error', () => connection?.client === client && drop());
    try {
      await client.connect();
      await client.query(SESSION);
    } catch (error) {
      void client.end();
      // Not the URL, which may hold a password.
      const { message, code } = error as NodeJS.ErrnoException;
      throw new Unavailable(
        `PostgreSQL at ${client.host}:${client.port} cannot be used: ${message || code || 'no answer'}.`,
        { cause: error },
      );
    }
    return { client, prepared: new Map() };
  }

  function drop(): void {
    void connection?.client.end();
    connection = undefined;
  }

  function current(): Connection {
    if (!connection) throw new Error('The connection to PostgreSQL was lost.');
    return connection;
  }

  const BEGIN = readOnly
    ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY'
    : `BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(${WRITERS_LOCK})`;

  return {
    name: 'postgres',
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
    async query<Row>(sql: string, parameters: readonly unknown[] = []) {
      const { client, prepared } = current();
      if (!prepared.has(sql) && parameters.length && prepared.size < MOST_PREPARED)
        prepared.set(sql, { name: `s${prepared.size}`, text: numbered(sql) });
      const statement = prepared.get(sql) ?? { text: numbered(sql) };
      return (await client.query({ ...statement, values: [...parameters] })).rows as Row[];
    },
    async begin() {
      // An idle connection may have died unnoticed. Nothing was sent on it, so another will do.
      await connection?.client.query(BEGIN).catch(drop);
      if (connection) return;
      connection = await connect();
      await connection.client.query(BEGIN);
    },
    async commit() {
      // PostgreSQL answers the commit of a failed transaction by rolling back, without an error.
      const { command } = await current().client.query('COMMIT');
      if (command !== 'COMMIT') throw new Error('PostgreSQL rolled the transaction back.');
    },
    async rollback() {
      await connection?.client.query('ROLLBACK').catch(drop);
    },
    async close() {
      const { client } = connection ?? {};
      connection = undefined;
      await client?.end();
    },
  };
}
