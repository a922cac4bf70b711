import type { Generated } from 'kysely';
import type { Change, Owner } from '../market/book.ts';
import type { Kind } from '../market/kinds.ts';
import type { Day, Instant } from '../market/time.ts';

export type Outcome =
  'confirmed' | 'refused' | 'answered' | 'dry-run' | 'repeated' | 'failed' | 'operated';

/** Every request. Its ID is the transaction ID. */
interface JournalTable {
  id: number;
  received_at: Instant;
  user_name: string;
  participant_id: number | null;
  operation: string | null;
  outcome: Outcome;
  /** JSON. */
  findings: string;
  idempotency_key: string | null;
  message_digest: string | null;
  /** 1 if a sandbox clock may have stamped it. */
  sandbox: 0 | 1;
  content_type: string | null;
  content_encoding: string | null;
  /** Of this entry and the hash before it. */
  hash: string;
  body: Uint8Array;
}

export interface Position {
  owner: Owner;
  kind: Kind;
  subject: number;
  key: string;
  /** The days covered. An undated record, and the end of standing data, use the extremes. */
  first_day: Day;
  last_day: Day;
  /** If the shape is hourly, a bit for each hour of the day that it covers, the first lowest. */
  hours: number;
  shape: Change['shape'];
}

/** Everything that was ever stored. Rows are only added. */
interface ChangesTable extends Position {
  id: Generated<number>;
  transaction_id: number;
  /** JSON, in which null deletes. For hours, an array in their order. */
  value: string;
}

/** An index of the changes that still hold, so that a read costs no more as history grows. */
interface InForceTable extends Position {
  change_id: number;
}

/** Every version of every settled day and month. Rows are only added. */
interface SettlementRunsTable {
  id: Generated<number>;
  rulebook: string;
  period: string;
  version: number;
  /** JSON. */
  summary: string;
  /** Every value that the run was given, with its origin, compressed. */
  inputs: Uint8Array;
}

/** Users' certificates and, with no user, those of outside authorities. */
interface CertificatesTable {
  fingerprint: string;
  certificate: string;
  user_name: string | null;
  revoked_at: Instant | null;
  /** JSON: what an authority's latest list says. */
  revocation_list: string | null;
}

export interface Tables {
  registries: { id: Generated<number>; applied_at: Instant; source: string };
  certificates: CertificatesTable;
  settings: { name: string; value: string };
  journal: JournalTable;
  /** The link before the journal's first entry, and its last. */
  journal_ends: { name: 'start' | 'head'; id: number; hash: string };
  changes: ChangesTable;
  in_force: InForceTable;
  settlement_runs: SettlementRunsTable;
  settlement_statements: { run_id: number; participant: string; lines: string };
}
