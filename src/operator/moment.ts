import { ofDay } from '../market/results.ts';
import { dayOf, type Instant } from '../market/time.ts';
import { timelineOf, type Moment } from '../market/timeline.ts';
import type { Desk } from '../store/desk.ts';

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
