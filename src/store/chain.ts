// Each journal entry's hash covers the entry and the hash before it.
import { createHash } from 'node:crypto';
import type { Selectable } from 'kysely';
import { marks, type Engine } from './engines/engine.ts';
import type { Tables } from './tables.ts';

export interface Link {
  id: number;
  hash: string;
}

export type ChainedRow = Omit<Selectable<Tables['journal']>, 'hash'>;

/** Part of the stored format: a change here would make every earlier journal look altered. */
const HASHED = [
  ...([
    'id',
    'received_at',
    'user_name',
    'participant_id',
    'operation',
    'outcome',
    'findings',
  ] as const),
  ...([
    'idempotency_key',
    'message_digest',
    'sandbox',
    'content_type',
    'content_encoding',
  ] as const),
];

export function hashOf(row: ChainedRow, previous: string): string {
  const fields = JSON.stringify([previous, ...HASHED.map((name) => row[name])]);
  return createHash('sha256').update(fields).update(row.body).digest('hex');
}

const COLUMNS = [...HASHED, 'body', 'hash'];
const INSERT = `INSERT INTO journal (${COLUMNS.join()}) VALUES ${marks(COLUMNS)}`;

/** Appends to the journal. The head is kept apart from it, so that a removed last entry shows. */
export class Chain {
  /** Known only within a transaction that has appended. */
  head: Link | undefined;
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  async append(entry: Omit<ChainedRow, 'id'>): Promise<number> {
    const [previous] = this.head
      ? [this.head]
      : await this.#engine.query<Link>("SELECT id, hash FROM journal_ends WHERE name = 'head'");
    if (!previous) throw new Error('The journal has lost its head.');
    const row = Object.assign(entry, { id: previous.id + 1 });
    const hash = hashOf(row, previous.hash);
    await this.#engine.query(INSERT, [...HASHED.map((name) => row[name]), row.body, hash]);
    this.head = { id: row.id, hash };
    return row.id;
  }

  async save(): Promise<void> {
    if (!this.head) return;
    await this.#engine.query("UPDATE journal_ends SET id = ?, hash = ? WHERE name = 'head'", [
      this.head.id,
      this.head.hash,
    ]);
  }

  /** For a sandbox's reset: the chain goes on from its head, with nothing before. */
  async restart(): Promise<void> {
    await this.save();
    await this.#engine.query(
      "UPDATE journal_ends SET (id, hash) = (SELECT id, hash FROM journal_ends WHERE name = 'head') WHERE name = 'start'",
    );
  }
}
