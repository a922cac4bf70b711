// From a ruling to the journal, and from there to a reply. Any thread can do it.
import { isError, quoted, type Finding } from '../market/finding.ts';
import { gateFinding, Refusal, refuse, reportable } from '../market/refusal.ts';
import type { User } from '../market/registry.ts';
import type { OperationName } from '../market/request.ts';
import type { Instant } from '../market/time.ts';
import type { Payload } from '../soap/unpack.ts';
import { variances, writeFault } from '../soap/write-message.ts';
import type { JournalEntry, Ledger } from '../store/ledger.ts';
import type { Store } from '../store/store.ts';
import type { Outcome } from '../store/tables.ts';
import { replyTo, type Reply, type Ruling } from './ruling.ts';

/** An authenticated request, whole. */
export interface Arrival extends Payload {
  user: User;
  /** When its last byte arrived, which is what deadlines go by (3.2.4). */
  receivedAt: Instant;
  /** Why it is refused unread. */
  refusal?: Finding | undefined;
  /** The extension headers, as sent. */
  dryRun?: string | undefined;
  idempotencyKey?: string | undefined;
}

/** What became of a request. It has no transaction if the store failed. */
export interface Recorded {
  transactionId: number | undefined;
  operation: string | undefined;
  outcome: Outcome;
  findings: readonly Finding[];
}

export interface Answer extends Reply {
  status: 200 | 500;
  record: Recorded;
}

export interface Journal {
  store: Store;
  sandbox: boolean;
  /** Told of what the sender sees only as a Server fault. */
  onError: (error: unknown) => void;
}

/** Stores a ruling, inside the transaction in which it holds. */
export type Commit = (ruling: Ruling, ledger: Ledger) => Promise<Answer>;

type Entry = Omit<JournalEntry, 'outcome' | 'findings'>;

const LONGEST_KEY = 255;

const FAILURE = gateFinding(
  'server.failure',
  'The gateway failed, and did not confirm this message',
  'Send it again, under the same Idempotency-Key if it had one.',
);

const fault = (findings: readonly Finding[]) => ({
  status: 500 as const,
  body: writeFault(findings),
});

function confirmOrRefuse(
  operation: OperationName,
  transactionId: string,
  findings: readonly Finding[],
): Omit<Answer, 'record'> {
  return findings.some(isError)
    ? fault(findings)
    : { status: 200, ...replyTo(operation, { transactionId, Warning: variances(findings) }) };
}

/** A value that is neither true nor false is refused: to guess could place a real bid. */
function isDryRun({ dryRun = 'false' }: Arrival): boolean {
  if (/^(true|false|1|0)$/i.test(dryRun)) return /^(true|1)$/i.test(dryRun);
  return refuse('soap.http-header', `Bidgate-Dry-Run is ${quoted(dryRun)}`, 'Give true or false.');
}

function idempotencyOf({ idempotencyKey: key }: Arrival, { digest }: Ruling) {
  if (key === undefined || digest === undefined) return undefined;
  if (key === '' || key.length > LONGEST_KEY) {
    const problem = `Idempotency-Key has ${key.length} characters`;
    refuse('soap.http-header', problem, `Give 1 to ${LONGEST_KEY}.`);
  }
  return { key, digest };
}

async function record(
  arrival: Arrival,
  ruling: Ruling,
  entry: Entry,
  ledger: Ledger,
): Promise<Answer> {
  const { operation, participantId, findings, reply, write } = ruling;
  const { user } = arrival;
  const dryRun = isDryRun(arrival);
  // Only a message that can change something uses up a key.
  const idempotency = dryRun ? undefined : idempotencyOf(arrival, ruling);

  const earlier = idempotency && (await ledger.answerUnder(user.name, idempotency.key));
  if (earlier) {
    const { transactionId, digest, findings } = earlier;
    if (digest !== idempotency.digest) {
      refuse(
        'soap.idempotency-key',
        `The key ${quoted(idempotency.key)} was used for a different message, in transaction ${transactionId}`,
        'Use a new key for each new or corrected message.',
      );
    }
    const outcome = 'repeated';
    const id = await ledger.journal({ ...entry, outcome, findings });
    return {
      ...confirmOrRefuse(operation, String(transactionId), findings),
      record: { transactionId: id, operation, outcome, findings },
    };
  }

  const outcome = reply ? 'answered' : dryRun ? 'dry-run' : write ? 'confirmed' : 'refused';
  const id = await ledger.journal(
    Object.assign({ participantId, outcome, findings, idempotency } as const, entry),
  );
  const recorded: Recorded = { transactionId: id, operation, outcome, findings };
  if (reply) return { status: 200, ...reply, record: recorded };
  if (write && !dryRun) await ledger.writePacked(write.owner, id, write.changes);
  return Object.assign(confirmOrRefuse(operation, `${dryRun ? 'dry-run-' : ''}${id}`, findings), {
    record: recorded,
  });
}

/** Whatever `work` throws becomes a fault, and is journalled if the store allows. */
export async function answering(
  arrival: Arrival,
  { store, sandbox, onError }: Journal,
  work: (commit: Commit) => Promise<Answer>,
): Promise<Answer> {
  const { receivedAt, user, body, contentType, contentEncoding } = arrival;
  const entry: Entry = {
    receivedAt,
    user: user.name,
    sandbox,
    body,
    contentType,
    contentEncoding,
    operation: undefined,
  };
  try {
    return await work((ruling, ledger) => {
      entry.operation = ruling.operation;
      return record(arrival, ruling, entry, ledger);
    });
  } catch (error) {
    const isRefusal = error instanceof Refusal;
    if (!isRefusal) onError(error);
    const findings = isRefusal ? reportable(error.findings) : [FAILURE];
    const outcome = isRefusal ? 'refused' : 'failed';
    const transactionId = await store
      .transact((ledger) => ledger.journal({ ...entry, outcome, findings }))
      .catch((cause: unknown) => {
        onError(cause);
        return undefined;
      });
    return {
      ...fault(findings),
      record: { transactionId, operation: entry.operation, outcome, findings },
    };
  }
}
