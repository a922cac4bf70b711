import { REAL_CLOCK, SandboxClock, type Clock } from '../market/clock.ts';
import type { Registry } from '../market/registry.ts';
import { ofDay } from '../market/results.ts';
import type { Day } from '../market/time.ts';
import { timelineOf, type Timeline } from '../market/timeline.ts';
import type { Ledger } from './ledger.ts';
import type { Store } from './store.ts';

/** An operator at work on a market, through the API or the command line. */
export interface Desk {
  store: Store;
  registry: Registry;
  clock: Clock;
  user: string;
}

/** Does something to the market in one transaction, which the journal records like any request. */
export function operate<Result>(
  { store, clock, user }: Desk,
  action: string,
  details: object,
  work: (ledger: Ledger, transactionId: number) => Promise<Result>,
): Promise<Result> {
  return store.transact(async (ledger) => {
    const transactionId = await ledger.journal({
      receivedAt: clock.now(),
      user,
      operation: action,
      outcome: 'operated',
      findings: [],
      sandbox: clock instanceof SandboxClock,
      body: Buffer.from(JSON.stringify(details)),
      contentType: 'application/json',
    });
    return work(ledger, transactionId);
  });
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
