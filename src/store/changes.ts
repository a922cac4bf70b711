// The three shapes of data. This is every bid's path, so its SQL is written out and stays prepared.
import { Book, type Change, type Cutoff, type Owner, type Selector } from '../market/book.ts';
import { addDays, FIRST_DAY, LAST_DAY } from '../market/time.ts';
import { marks, type Engine } from './engines/engine.ts';
import type { Position } from './tables.ts';

/** A change with its value as JSON, which another thread can prepare. */
export type PackedChange = Omit<Change, 'value'> & { value: string | null };

export const packed = (changes: readonly Change[]): PackedChange[] =>
  changes.map((change) => ({ ...change, value: change.value && JSON.stringify(change.value) }));

const ROWS_PER_STATEMENT = 50;
const POSITION = 'owner, kind, subject, last_day, key, hour';
const ROW = marks(Array(10));

/** Standing data replaces everything from its day on, and ends what held before. */
async function endStanding(
  engine: Engine,
  owner: Owner,
  { kind, subject, key, day = FIRST_DAY }: PackedChange,
) {
  const overlaps = 'owner = ? AND kind = ? AND subject = ? AND key = ? AND last_day >= ?';
  const values = [owner, kind, subject, key, day];
  await engine.query(`DELETE FROM in_force WHERE ${overlaps} AND first_day >= ?`, [...values, day]);
  await engine.query(`UPDATE in_force SET last_day = ? WHERE ${overlaps}`, [
    addDays(day, -1),
    ...values,
  ]);
}

/** Appends changes and points the index at them. A deletion stays indexed, as a null value. */
async function append(
  engine: Engine,
  owner: Owner,
  transactionId: number,
  changes: readonly PackedChange[],
) {
  const values: unknown[] = [];
  for (const { kind, subject, key, shape, day, hour = 0, value } of changes) {
    const lastDay = shape === 'standing' ? LAST_DAY : (day ?? LAST_DAY);
    values.push(
      owner,
      kind,
      subject,
      lastDay,
      key,
      hour,
      day ?? FIRST_DAY,
      shape,
      transactionId,
      value,
    );
  }
  const rows = `${ROW},`.repeat(changes.length - 1) + ROW;
  await engine.query(
    `INSERT INTO changes (${POSITION}, first_day, shape, transaction_id, value) VALUES ${rows}`,
    values,
  );
  await engine.query(
    `INSERT INTO in_force (${POSITION}, first_day, shape, change_id)
     SELECT ${POSITION}, first_day, shape, id FROM changes WHERE true ORDER BY id DESC LIMIT ${changes.length}
     ON CONFLICT (${POSITION}) DO UPDATE SET change_id = excluded.change_id`,
  );
}

export async function writeChanges(
  engine: Engine,
  owner: Owner,
  transactionId: number,
  changes: readonly PackedChange[],
): Promise<void> {
  // Of two changes to one position, only the later ever holds.
  const latest = new Map<string, PackedChange>();
  for (const change of changes) {
    if (change.shape === 'standing') {
      await endStanding(engine, owner, change);
      await append(engine, owner, transactionId, [change]);
    } else {
      latest.set(
        `${change.kind} ${change.subject} ${change.hour ?? change.day ?? ''} ${change.key}`,
        change,
      );
    }
  }
  const rest = [...latest.values()];
  while (rest.length)
    await append(engine, owner, transactionId, rest.splice(0, ROWS_PER_STATEMENT));
}

function matching({
  owner,
  kinds,
  subjects,
  keys,
  hour,
  from = FIRST_DAY,
  to = LAST_DAY,
}: Selector) {
  let where = "p.owner = ? AND p.last_day >= ? AND (p.first_day <= ? OR p.shape = 'standing')";
  const values: unknown[] = [owner, from, to];
  const among = (column: string, choices: readonly unknown[] | undefined) => {
    if (!choices) return;
    where += ` AND p.${column} IN ${marks(choices)}`;
    values.push(...choices);
  };
  among('kind', kinds);
  among('subject', subjects && [...new Set(subjects)]);
  among('key', keys);
  among('hour', hour === undefined ? undefined : [0, hour]);
  return { where, values };
}

type Row = Omit<Position, 'owner' | 'last_day'> & {
  id: number;
  transaction_id: number;
  value: string | null;
};

const COLUMNS =
  'c.id, c.transaction_id, c.kind, c.subject, c.key, c.shape, c.first_day, c.hour, c.value';

function rowsOf(engine: Engine, selector: Selector, before: Cutoff | undefined) {
  const { where, values } = matching(selector);
  if (before === undefined)
    return engine.query<Row>(
      `SELECT ${COLUMNS} FROM in_force p JOIN changes c ON c.id = p.change_id WHERE ${where}`,
      values,
    );
  const [isEarlier, bound] =
    typeof before === 'number'
      ? ['(SELECT received_at FROM journal WHERE id = p.transaction_id) < ?', before]
      : ['p.transaction_id <= ?', before.transaction];
  // The last change to each position, among those before the cutoff.
  const latest = `SELECT max(p.id) FROM changes p WHERE ${where} AND ${isEarlier} GROUP BY p.kind, p.subject, p.key, p.first_day, p.hour`;
  return engine.query<Row>(`SELECT ${COLUMNS} FROM changes c WHERE c.id IN (${latest})`, [
    ...values,
    bound,
  ]);
}

function changesOf(rows: readonly Row[]): Change[] {
  // Most hours repeat the one before, and a value is never changed in place.
  let text: string | null = null;
  let value: Change['value'] = null;
  return rows.map((row) => {
    if (row.value !== text) value = JSON.parse((text = row.value) ?? 'null') as Change['value'];
    const { kind, subject, key, shape, first_day } = row;
    const day = first_day === FIRST_DAY ? undefined : first_day;
    const hour = shape === 'hourly' ? row.hour : undefined;
    return {
      kind,
      subject,
      key,
      shape,
      day,
      hour,
      value,
      transactionId: row.transaction_id,
    } as Change;
  });
}

export async function readBook(
  engine: Engine,
  selectors: readonly Selector[],
  before?: Cutoff,
): Promise<Book> {
  let rows: Row[] = [];
  for (const selector of selectors) {
    if ([selector.kinds, selector.subjects, selector.keys].some((list) => list?.length === 0))
      continue;
    rows = rows.concat(await rowsOf(engine, selector, before));
  }
  return new Book(changesOf(rows.sort((a, b) => a.id - b.id)));
}
