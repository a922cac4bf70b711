import type { DatabaseConnection, Dialect, Driver } from 'kysely';

/** Not a UsageError, since a request that meets it is not at fault. */
export class Unavailable extends Error {}

/** One connection to a database. Statements take `?` for each parameter. */
export interface Engine {
  readonly name: 'sqlite' | 'postgres';
  readonly dialect: Omit<Dialect, 'createDriver'>;
  query<Row = never>(sql: string, parameters?: readonly unknown[]): Row[] | Promise<Row[]>;
  /** A writer waits until no other process is writing. A reader gets a snapshot. */
  begin(): Promise<void>;
  /** Resolves only once the transaction is durable. */
  commit(): Promise<void>;
  /** Does nothing if the transaction has already ended. */
  rollback(): Promise<void>;
  close(): Promise<void>;
}

/** Lets Kysely build statements for an engine. The store holds the transaction, so it never does. */
export function dialectOf(engine: Engine): Dialect {
  const nothing = () => Promise.resolve();
  const connection: DatabaseConnection = {
    executeQuery: async ({ sql, parameters }) => ({ rows: await engine.query(sql, parameters) }),
    streamQuery() {
      throw new Error('The store does not stream.');
    },
  };
  const driver: Driver = {
    ...{ init: nothing, releaseConnection: nothing, destroy: nothing },
    ...{ beginTransaction: nothing, commitTransaction: nothing, rollbackTransaction: nothing },
    acquireConnection: () => Promise.resolve(connection),
  };
  return { ...engine.dialect, createDriver: () => driver };
}

/** Bounds a connection's prepared statements, whose text varies with the length of lists. */
export const MOST_PREPARED = 500;

export const marks = ({ length }: readonly unknown[]) => `(${'?,'.repeat(length - 1)}?)`;
