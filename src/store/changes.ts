// The three shapes of data. This is every bid's path, so its SQL is written out and stays prepared.
import { Book, type Change, type Cutoff, type Owner, type Selector } from '../market/book.ts';
import { addDays, dayOf, FIRST_DAY, LAST_DAY } from '../market/time.ts';
import { indexOf, unpacked, type PackedChange } from './change-rows.ts';
import { marks, type Engine } from './engines/engine.ts';

const ROWS_PER_STATEMENT = 50;
const ALL_HOURS = 2 ** 25 - 1;
const POSITION = 'owner, kind, subject, last_day, key, hours';
const COLUMNS_WRITTEN = 10;

const APPEND = Array.from({ length: ROWS_PER_STATEMENT }, (_, last) => ({
  changes: `INSERT INTO changes (${POSITION}, first_day, shape, transaction_id, value)
    VALUES ${Array<string>(last + 1)
      .fill(marks(Array(COLUMNS_WRITTEN)))
      .join()}`,
  inForce: `INSERT INTO in_force (${POSITION}, first_day, shape, change_id)
    SELECT ${POSITION}, first_day, shape, id FROM changes WHERE true ORDER BY id DESC LIMIT ${last + 1}
    ON CONFLICT (${POSITION}) DO UPDATE SET change_id = excluded.change_id`,
}));
const SERIES = 'owner = ? AND kind = ? AND subject = ? AND key = ?';
const OVERLAPS = `${SERIES} AND last_day = ? AND hours <> ? AND hours & ? <> 0`;
const ANY_OVERLAP = `SELECT 1 FROM in_force WHERE ${OVERLAPS}`;

/** Takes out of the index what a change replaces, unless that has its very position. */
async function makeRoom(
  engine: Engine,
  owner: Owner,
  { kind, subject, key, shape, first_day: day, hours }: PackedChange,
) {
  if (shape === 'standing') {
    // It replaces everything from its day on, and ends what held before.
    const values = [owner, kind, subject, key, day];
    await engine.query(
      `DELETE FROM in_force WHERE ${SERIES} AND last_day >= ? AND first_day >= ?`,
      [...values, day],
    );
    await engine.query(`UPDATE in_force SET last_day = ? WHERE ${SERIES} AND last_day >= ?`, [
      addDays(day, -1),
      ...values,
    ]);
  } else if (shape === 'hourly') {
    const values = [owner, kind, subject, key, day, hours, hours];
    if ((await engine.query(ANY_OVERLAP, values)).length === 0) return;
    const others = ALL_HOURS - hours;
    await engine.query(`DELETE FROM in_force WHERE ${OVERLAPS} AND hours & ? = 0`, [
      ...values,
      others,
    ]);
    await engine.query(`UPDATE in_force SET hours = hours & ? WHERE ${OVERLAPS}`, [
      others,
      ...values,
    ]);
  }
}

/** Appends changes and points the index at them. A deletion stays indexed, as a null value. */
async function append(
  engine: Engine,
  owner: Owner,
  transactionId: number,
  changes: readonly PackedChange[],
) {
  const values: unknown[] = [];
  for (const change of changes) {
    await makeRoom(engine, owner, change);
    const { kind, subject, key, shape, first_day, hours, value } = change;
    const lastDay = shape === 'standing' || first_day === FIRST_DAY ? LAST_DAY : first_day;
    values.push(owner, kind, subject, lastDay, key, hours, first_day, shape, transactionId, value);
  }
  const statements = APPEND[changes.length - 1];
  if (!statements) return;
  await engine.query(statements.changes, values);
  await engine.query(statements.inForce);
}

export async function writeChanges(
  engine: Engine,
  owner: Owner,
  transactionId: number,
  changes: readonly PackedChange[],
): Promise<void> {
  // One at a time, since each may end the one before.
  for (const change of changes)
    if (change.shape === 'standing') await append(engine, owner, transactionId, [change]);
  const rest = changes.filter(({ shape }) => shape !== 'standing');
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
  if (hour !== undefined) {
    where += ' AND (p.hours = 0 OR p.hours & ? <> 0)';
    values.push(1 << indexOf(dayOf(hour), hour));
  }
  return { where, values };
}

type Row = PackedChange & { id: number; transaction_id: number };

const COLUMNS =
  'c.id, c.transaction_id, c.kind, c.subject, c.key, c.shape, c.first_day, c.hours, c.value';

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
  const latest = `SELECT max(p.id) FROM changes p WHERE ${where} AND ${isEarlier} GROUP BY p.kind, p.subject, p.key, p.first_day, p.hours`;
  return engine.query<Row>(`SELECT ${COLUMNS} FROM changes c WHERE c.id IN (${latest})`, [
    ...values,
    bound,
  ]);
}

export async function readBook(
  engine: Engine,
  selectors: readonly Selector[],
  before?: Cutoff,
): Promise<Book> {
  const found: { row: Row; hour: number | undefined }[] = [];
  for (const selector of selectors) {
    const { kinds, subjects, keys, hour } = selector;
    if (kinds.length === 0 || subjects?.length === 0 || keys?.length === 0) continue;
    for (const row of await rowsOf(engine, selector, before)) found.push({ row, hour });
  }
  return new Book(() =>
    found
      .sort((a, b) => a.row.id - b.row.id)
      .flatMap(({ row, hour }): Change[] => {
        const changes = unpacked(row, row.transaction_id);
        return hour === undefined
          ? changes
          : changes.filter((change) => (change.hour ?? hour) === hour);
      }),
  );
}
