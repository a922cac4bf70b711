import { createHash } from 'node:crypto';
import { isError, quoted, type Finding } from '../market/finding.ts';
import { gateFinding, Refusal, refuse, reportable } from '../market/refusal.ts';
import type { Registry, User } from '../market/registry.ts';
import { isQuery, type OperationName, type Request } from '../market/request.ts';
import type { Instant } from '../market/time.ts';
import { execute } from '../operations/execute.ts';
import { PackageWriter } from '../soap/mtom.ts';
import { SCHEMA } from '../soap/schema.generated.ts';
import { refuseSize, unpack, type Payload } from '../soap/unpack.ts';
import { variances, writeEnvelope, writeFault } from '../soap/write-message.ts';
import type { JournalEntry, Ledger } from '../store/ledger.ts';
import type { Store } from '../store/store.ts';

/** An authenticated request, whole. */
export interface Arrival extends Payload {
  user: User;
  /** When its last byte arrived, which is what deadlines go by (3.2.4). */
  receivedAt: Instant;
  /** The body passed the size limit, and only its start was kept. */
  truncated?: boolean;
  /** The extension headers, as sent. */
  dryRun?: string | undefined;
  idempotencyKey?: string | undefined;
}

export interface Answer {
  status: 200 | 500;
  body: string | Buffer;
  /** Given unless the body is plain XML. */
  contentType?: string;
}

export interface GatewayOptions {
  /** Or how to find the one in force, if it can change. */
  registry: Registry | ((ledger: Ledger) => Promise<Registry>);
  store: Store;
  sandbox: boolean;
  /** Told of what the sender sees only as a Server fault. */
  onError: (error: unknown) => void;
}

type Entry = Omit<JournalEntry, 'outcome' | 'findings'>;

const LONGEST_KEY = 255;

const FAILURE = gateFinding(
  'server.failure',
  'The gateway failed, and did not confirm this message',
  'Send it again, under the same Idempotency-Key if it had one.',
);

const fault = (findings: readonly Finding[]): Answer => ({
  status: 500,
  body: writeFault(findings),
});

function reply(operation: OperationName, message: object): Answer {
  const name = SCHEMA.operations[operation] ?? '';
  if (operation !== 'GetFuelPriceAdjustmentAttachmentData')
    return { status: 200, body: writeEnvelope(name, message) };
  const mtom = new PackageWriter();
  return { status: 200, ...mtom.pack(writeEnvelope(name, message, { include: mtom.include })) };
}

function confirmOrRefuse(
  operation: OperationName,
  transactionId: string,
  findings: readonly Finding[],
): Answer {
  return findings.some(isError)
    ? fault(findings)
    : reply(operation, { transactionId, Warning: variances(findings) });
}

/** A value that is neither true nor false is refused: to guess could place a real bid. */
function isDryRun({ dryRun = 'false' }: Arrival): boolean {
  if (/^(true|false|1|0)$/i.test(dryRun)) return /^(true|1)$/i.test(dryRun);
  return refuse('soap.http-header', `Bidgate-Dry-Run is ${quoted(dryRun)}`, 'Give true or false.');
}

function idempotencyOf({ idempotencyKey: key }: Arrival, { operation, message }: Request) {
  if (key === undefined) return undefined;
  if (key === '' || key.length > LONGEST_KEY) {
    const problem = `Idempotency-Key has ${key.length} characters`;
    refuse('soap.http-header', problem, `Give 1 to ${LONGEST_KEY}.`);
  }
  // Of the message, not the bytes, since a client may compress or wrap a resend differently.
  const digest = createHash('sha256')
    .update(operation + JSON.stringify(message))
    .digest('hex');
  return { key, digest };
}

/** Takes a request from bytes to a reply, and replies only once the journal has it on disk. */
export class Gateway {
  readonly #options: GatewayOptions;
  readonly #inFlight = new Set<Promise<Answer>>();

  constructor(options: GatewayOptions) {
    this.#options = options;
  }

  handle(arrival: Arrival): Promise<Answer> {
    const answer = this.#answer(arrival).finally(() => this.#inFlight.delete(answer));
    this.#inFlight.add(answer);
    return answer;
  }

  /** Resolves once every request received so far has its answer. */
  async idle(): Promise<void> {
    await Promise.allSettled([...this.#inFlight]);
  }

  async #answer(arrival: Arrival): Promise<Answer> {
    const { store, sandbox, onError } = this.#options;
    const { receivedAt, user, body, contentType, contentEncoding } = arrival;
    const entry: Entry = {
      receivedAt,
      user: user.name,
      sandbox,
      body,
      contentType,
      contentEncoding,
    };
    const record = (outcome: 'refused' | 'failed', findings: Finding[]) =>
      store.transact((ledger) => ledger.journal({ ...entry, outcome, findings })).catch(onError);
    try {
      if (arrival.truncated) refuseSize();
      const request = await unpack(arrival);
      entry.operation = request.operation;
      return await store.transact((ledger) => this.#process(arrival, request, entry, ledger));
    } catch (error) {
      const isRefusal = error instanceof Refusal;
      if (!isRefusal) onError(error);
      const findings = isRefusal ? reportable(error.findings) : [FAILURE];
      await record(isRefusal ? 'refused' : 'failed', findings);
      return fault(findings);
    }
  }

  async #process(
    arrival: Arrival,
    request: Request,
    entry: Entry,
    ledger: Ledger,
  ): Promise<Answer> {
    const { operation } = request;
    const { receivedAt } = arrival;
    const { registry: source } = this.#options;
    const registry = typeof source === 'function' ? await source(ledger) : source;
    // Its roles may have been taken away while the message waited.
    const user =
      typeof source === 'function'
        ? (registry.users.get(arrival.user.name) ?? {
            ...arrival.user,
            operator: false,
            roles: new Map(),
          })
        : arrival.user;
    const dryRun = isDryRun(arrival);
    // Only a message that can change something uses up a key.
    const idempotency = dryRun || isQuery(operation) ? undefined : idempotencyOf(arrival, request);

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
      await ledger.journal({ ...entry, outcome: 'repeated', findings });
      return confirmOrRefuse(operation, String(transactionId), findings);
    }

    const verdict = await execute(request, { user, receivedAt, registry }, ledger);
    const { answer, write, participant } = verdict;
    const findings = reportable(verdict.findings);
    const outcome = answer ? 'answered' : dryRun ? 'dry-run' : write ? 'confirmed' : 'refused';
    const id = await ledger.journal({
      ...entry,
      participantId: participant?.id,
      outcome,
      findings,
      idempotency,
    });
    if (answer) return reply(operation, answer());
    if (write && !dryRun) await ledger.write(write.owner, id, write.changes);
    return confirmOrRefuse(operation, `${dryRun ? 'dry-run-' : ''}${id}`, findings);
  }
}
