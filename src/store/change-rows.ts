// Changes as rows. The hours that a message gives for one bid and day share a row.
import type { Change } from '../market/book.ts';
import { FIRST_DAY, hoursOf, type Day, type Instant } from '../market/time.ts';
import type { Position } from './tables.ts';

/** Plain data, which another thread can prepare. */
export type PackedChange = Omit<Position, 'owner' | 'last_day'> & { value: string };

export function indexOf(day: Day, hour: Instant): number {
  const index = hoursOf(day).indexOf(hour);
  if (index < 0) throw new Error(`${hour} is not an hour of ${day}.`);
  return index;
}

const isSameRow = (a: Change, b: Change) =>
  a.subject === b.subject && a.day === b.day && a.kind === b.kind && a.key === b.key;

export function packed(changes: readonly Change[]): PackedChange[] {
  const rows = new Map<unknown, { change: Change; hours: number; values: unknown[] }>();
  let row: ReturnType<typeof rows.get>;
  for (const change of changes) {
    const { kind, subject, key, shape, day, hour, value } = change;
    if (!row || shape === 'standing' || !isSameRow(row.change, change)) {
      // Standing changes all count. Of two others to one position, only the later does.
      const name = shape === 'standing' ? change : `${kind} ${subject} ${day ?? ''} ${key}`;
      rows.set(name, (row = rows.get(name) ?? { change, hours: 0, values: [] }));
    }
    const index = shape === 'hourly' ? indexOf(day, hour) : 0;
    if (shape === 'hourly') row.hours |= 1 << index;
    row.values[index] = value;
  }
  return Array.from(
    rows.values(),
    ({ change: { kind, subject, key, shape, day }, hours, values }) => {
      const value = JSON.stringify(hours ? values.filter((each) => each !== undefined) : values[0]);
      return { kind, subject, key, shape, first_day: day ?? FIRST_DAY, hours, value };
    },
  );
}

export function unpacked(
  { kind, subject, key, shape, first_day, hours, value: json }: PackedChange,
  transactionId: number,
): Change[] {
  const day = first_day === FIRST_DAY ? undefined : first_day;
  const change = (hour: Instant | undefined, value: unknown) =>
    ({ kind, subject, key, shape, day, hour, value, transactionId }) as Change;
  const value: unknown = JSON.parse(json);
  if (shape !== 'hourly') return [change(undefined, value)];
  return hoursOf(first_day)
    .filter((_, index) => hours & (1 << index))
    .map((hour, index) => change(hour, (value as unknown[])[index]));
}
