import { REAL_CLOCK, SandboxClock, type Clock } from '../market/clock.ts';
import type { Registry } from '../market/registry.ts';
import { ofDay } from '../market/results.ts';
import { dayOf, type Day, type Instant } from '../market/time.ts';
import { timelineOf, type Moment, type Timeline } from '../market/timeline.ts';
import type { Ledger } from './ledger.ts';
import type { Store } from './store.ts';

/** An operator at work on a market, through the API or the command line. */
export interface Desk {
  store: Store;
  registry: Registry;
  clock: Clock;
  user: string;
}

export interface Actor {
  user: string;
  sandbox: boolean;
}

export function journalAction(
  ledger: Ledger,
  actor: Actor,
  receivedAt: Instant,
  action: string,
  details: object,
): Promise<number> {
  return ledger.journal({
    ...{ ...actor, receivedAt, operation: action, outcome: 'operated', findings: [] },
    body: Buffer.from(JSON.stringify(details, null, 2)),
    contentType: 'application/json',
  });
}

/** Does something to the market in one transaction, which the journal records like any request. */
export function operate<Result>(
  { store, clock, user }: Desk,
  action: string,
  details: object,
  work: (ledger: Ledger, transactionId: number) => Promise<Result>,
): Promise<Result> {
  const actor = { user, sandbox: clock instanceof SandboxClock };
  return store.transact(async (ledger) =>
    work(ledger, await journalAction(ledger, actor, clock.now(), action, details)),
  );
}

export async function readTimeline(
  ledger: Ledger,
  registry: Registry,
  day: Day,
): Promise<Timeline> {
  const book = await ledger.read([{ owner: 'market', kinds: ['DayStatus'], from: day, to: day }]);
  return timelineOf(registry, day, book.record(ofDay('DayStatus', day))?.value);
}

/** The clock that the market's gateways run on: a sandbox's, if it was last served as one. */
export async function marketClock(ledger: Ledger): Promise<Clock> {
  const { clock: setting } = await ledger.settings.all();
  return setting ? Object.assign(new SandboxClock(), { setting }) : REAL_CLOCK;
}

/** How the gates stand, as a message received now or at another time would find them. */
export async function momentAt(
  { store, registry, clock }: Desk,
  receivedAt: Instant = clock.now(),
): Promise<Moment> {
  const book = await store.read((reader) =>
    reader.read([{ owner: 'market', kinds: ['DayStatus'] }]),
  );
  return {
    ...{ registry, receivedAt, today: dayOf(receivedAt) },
    timeline: (day) => timelineOf(registry, day, book.record(ofDay('DayStatus', day))?.value),
  };
}
