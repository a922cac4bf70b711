import { decimal, sum, type Quantity } from '../market/quantity.ts';
import { clearsAnything, type DayResults } from '../market/results.ts';
import { formatInstant, type Day } from '../market/time.ts';
import { Conflict } from '../market/usage-error.ts';
import { operate, readTimeline, type Desk } from '../store/desk.ts';
import { drainGateways } from '../store/drain.ts';
import { storeResults } from '../store/results.ts';
import { bidsFor, type DayBids } from './bids.ts';
import { clear, type ClearOptions } from './clear.ts';

export interface ClearingSummary {
  day: Day;
  transactionId: number;
  /** When participants can see the results, unless an operator publishes them sooner. */
  visibleFrom: string;
  assetsCleared: number;
  demandMWh: Quantity;
  lowestPrice: Quantity | null;
  highestPrice: Quantity | null;
  /** Null for imported awards. */
  gap: number | null;
  imbalances: { time: string; shortageMW: Quantity; surplusMW: Quantity }[];
}

/** The bids that the gate closed on, once every message received before it has been stored. */
export async function closedBids(
  { store, registry, clock }: Desk,
  day: Day,
  signal?: AbortSignal,
): Promise<DayBids> {
  const close = await store.transact(
    async (ledger) => (await readTimeline(ledger, registry, day)).dayAheadClose,
  );
  const now = clock.now();
  if (now < close) {
    throw new Conflict(
      `The day-ahead market for ${day} is open until ${formatInstant(close)}, and it is ${formatInstant(now)}.`,
    );
  }
  await drainGateways(store, signal);
  return store.read((reader) => bidsFor(reader, registry, day, close));
}

export function saveResults(
  desk: Desk,
  action: string,
  results: DayResults,
): Promise<ClearingSummary> {
  const { day, awards, prices, system } = results;
  const sorted = [...new Set(prices.flatMap(({ hours }) => hours.map(({ price }) => price)))].sort(
    (a, b) => decimal(a).comparedTo(b),
  );
  return operate(desk, action, { day }, async (ledger, transactionId) => {
    const { dayAheadClose, reofferOpen } = await readTimeline(ledger, desk.registry, day);
    if (desk.clock.now() < dayAheadClose)
      throw new Conflict(`The day-ahead market for ${day} was reopened meanwhile.`);
    await storeResults(ledger, transactionId, desk.registry, results);
    return {
      day,
      transactionId,
      visibleFrom: formatInstant(reofferOpen),
      assetsCleared: awards.filter(clearsAnything).length,
      demandMWh: sum(
        system.areas.flatMap(({ hours }) => hours.map(({ DemandBidMW }) => DemandBidMW)),
      ).toFixed(),
      lowestPrice: sorted[0] ?? null,
      highestPrice: sorted.at(-1) ?? null,
      gap: system.solved?.gap ?? null,
      imbalances: (system.solved?.imbalances ?? []).map(({ hour, ...mw }) => ({
        time: formatInstant(hour),
        ...mw,
      })),
    };
  });
}

/** Clears a day whose market has closed, and stores the results in place of any that it had. */
export async function clearDay(
  desk: Desk,
  day: Day,
  options: ClearOptions = {},
): Promise<ClearingSummary> {
  const bids = await closedBids(desk, day, options.signal);
  return saveResults(desk, 'ClearDay', await clear(bids, desk.registry, day, options));
}
