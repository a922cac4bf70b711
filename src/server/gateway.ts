import { isError, quoted, type Finding } from '../market/finding.ts';
import { gateFinding, Refusal, refuse, reportable } from '../market/refusal.ts';
import type { Registry, User } from '../market/registry.ts';
import { type OperationName } from '../market/request.ts';
import type { Instant } from '../market/time.ts';
import { inflate, unpack, type Payload } from '../soap/unpack.ts';
import { variances, writeFault } from '../soap/write-message.ts';
import type { JournalEntry, Ledger } from '../store/ledger.ts';
import type { Store } from '../store/store.ts';
import type { Outcome } from '../store/tables.ts';
import { LargeMessages } from './large-messages.ts';
import { LARGEST_SMALL } from './limits.ts';
import { replyTo, ruleOn, type Reply, type Ruling } from './ruling.ts';
import { XsdThread } from './xsd-thread.ts';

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
/** If its participant's data changes under a large message this often, it is judged inline. */
const MOST_ATTEMPTS = 3;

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

/** Takes a request from bytes to a reply, and replies only once the journal has it on disk. */
export class Gateway {
  readonly #options: GatewayOptions;
  readonly #inFlight = new Set<Promise<Answer>>();

  /** By user: settles once a message that is slow to reach the store has been stored. */
  readonly #turns = new Map<string, Promise<unknown>>();
  readonly #large: LargeMessages | undefined;
  readonly #xsd: XsdThread | undefined;

  constructor(options: GatewayOptions) {
    this.#options = options;
    const { location } = options.store;
    if (location === ':memory:') return;
    this.#large = new LargeMessages(location);
    this.#xsd = new XsdThread(() => this.#inFlight.size > 2);
  }

  handle(arrival: Arrival): Promise<Answer> {
    // A user's later message must not overtake an earlier one, which would then overwrite it.
    const { name } = arrival.user;
    const turn = this.#turns.get(name);
    const answer = (turn ? turn.then(() => this.#answer(arrival)) : this.#answer(arrival)).finally(
      () => {
        this.#inFlight.delete(answer);
        if (this.#turns.get(name) === answer) this.#turns.delete(name);
      },
    );
    if (arrival.contentEncoding !== undefined || arrival.body.length > LARGEST_SMALL)
      this.#turns.set(name, answer);
    this.#inFlight.add(answer);
    return answer;
  }

  /** Resolves once every request received so far has its answer. */
  async idle(): Promise<void> {
    await Promise.allSettled([...this.#inFlight]);
  }

  async close(): Promise<void> {
    await this.idle();
    await Promise.all([this.#large?.close(), this.#xsd?.close()]);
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
    try {
      if (arrival.refusal) throw new Refusal([arrival.refusal]);
      const payload = { body: await inflate(arrival), contentType };
      const isLarge = payload.body.length > LARGEST_SMALL;
      return (
        (isLarge && (await this.#inWorker(arrival, payload, entry))) ||
        (await this.#inline(arrival, payload, entry))
      );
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

  async #inline(arrival: Arrival, payload: Payload, entry: Entry): Promise<Answer> {
    const { store, registry: source } = this.#options;
    const { user, receivedAt, idempotencyKey } = arrival;
    const request = await unpack(payload, this.#xsd?.check);
    entry.operation = request.operation;
    return store.transact(async (ledger) => {
      const registry = typeof source === 'function' ? await source(ledger) : source;
      const visitor = { registry, user: registry.userNow(user), receivedAt };
      const ruling = await ruleOn(request, visitor, ledger, idempotencyKey !== undefined);
      return this.#record(arrival, ruling, entry, ledger);
    });
  }

  /** Judges on a snapshot, outside the store's turn, and commits only if that is still current. */
  async #inWorker(arrival: Arrival, payload: Payload, entry: Entry): Promise<Answer | undefined> {
    const { user, receivedAt, idempotencyKey } = arrival;
    const task = { ...payload, user, receivedAt, hasKey: idempotencyKey !== undefined };
    for (let attempt = 0; this.#large && attempt < MOST_ATTEMPTS; attempt++) {
      const { ruling, basis } = await this.#large.judge(task);
      entry.operation = ruling.operation;
      const answer = await this.#options.store.transact(async (ledger) => {
        const isStale =
          (await ledger.registryVersion()) !== basis.registryVersion ||
          (await ledger.hasChangedSince(basis.lastChange, basis.owners));
        return isStale ? undefined : this.#record(arrival, ruling, entry, ledger);
      });
      if (answer) return answer;
    }
    return undefined;
  }

  async #record(arrival: Arrival, ruling: Ruling, entry: Entry, ledger: Ledger): Promise<Answer> {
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
    const record: Recorded = { transactionId: id, operation, outcome, findings };
    if (reply) return { status: 200, ...reply, record };
    if (write && !dryRun) await ledger.writePacked(write.owner, id, write.changes);
    return Object.assign(confirmOrRefuse(operation, `${dryRun ? 'dry-run-' : ''}${id}`, findings), {
      record,
    });
  }
}
