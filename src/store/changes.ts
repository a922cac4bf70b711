// The three shapes of data, in SQL.
import {
  expressionBuilder,
  type Expression,
  type ExpressionBuilder,
  type Kysely,
  type Selectable,
  type SqlBool,
} from 'kysely';
import type { Cutoff } from '../market/book.ts';
import { Book, type Change, type Owner, type Selector } from '../market/book.ts';
import { addDays, FIRST_DAY, LAST_DAY } from '../market/time.ts';
import type { Position, Tables } from './tables.ts';

type Db = Kysely<Tables>;
type Row = Omit<Selectable<Tables['changes']>, 'owner' | 'last_day'>;

/** Keeps a statement well under the engines' limits on parameters. */
const ROWS_PER_STATEMENT = 500;

function* chunks<T>(list: readonly T[]): Generator<T[]> {
  for (let start = 0; start < list.length; start += ROWS_PER_STATEMENT) {
    yield list.slice(start, start + ROWS_PER_STATEMENT);
  }
}

function positionOf(owner: Owner, { kind, subject, key, shape, day, hour = 0 }: Change) {
  const last_day = shape === 'standing' ? LAST_DAY : (day ?? LAST_DAY);
  return { owner, kind, subject, key, shape, hour, first_day: day ?? FIRST_DAY, last_day };
}

/** Standing data replaces everything from its day on, and ends what held before. */
async function endStanding(db: Db, owner: Owner, { kind, subject, key, day = FIRST_DAY }: Change) {
  const overlaps = (eb: ExpressionBuilder<Tables, 'in_force'>) =>
    eb.and({ owner, kind, subject, key }).and('last_day', '>=', day);
  await db.deleteFrom('in_force').where(overlaps).where('first_day', '>=', day).execute();
  await db
    .updateTable('in_force')
    .set({ last_day: addDays(day, -1) })
    .where(overlaps)
    .execute();
}

/** Appends changes and points the index at them. A deletion stays indexed, as a null value. */
async function append(db: Db, owner: Owner, transactionId: number, changes: readonly Change[]) {
  const rows = changes.map((change) => ({
    ...positionOf(owner, change),
    transaction_id: transactionId,
    value: change.value && JSON.stringify(change.value),
  }));
  const position = ['owner', 'kind', 'subject', 'last_day', 'key', 'hour'] as const;
  const columns = [...position, 'first_day', 'shape'] as const;
  const added = await db.insertInto('changes').values(rows).returning('id').execute();
  const ids = added.map(({ id }) => id);
  await db
    .insertInto('in_force')
    .columns([...columns, 'change_id'])
    .expression(
      db
        .selectFrom('changes')
        .select([...columns, 'id'])
        .where('id', 'in', ids)
        .orderBy('id'),
    )
    .onConflict((conflict) =>
      conflict.columns(position).doUpdateSet((eb) => ({ change_id: eb.ref('excluded.change_id') })),
    )
    .execute();
}

export async function writeChanges(
  db: Db,
  owner: Owner,
  transactionId: number,
  changes: readonly Change[],
): Promise<void> {
  for (const change of changes) {
    if (change.shape !== 'standing') continue;
    await endStanding(db, owner, change);
    await append(db, owner, transactionId, [change]);
  }
  for (const chunk of chunks(changes.filter((change) => change.shape !== 'standing'))) {
    await append(db, owner, transactionId, chunk);
  }
}

function matching(selector: Selector): Expression<SqlBool> {
  const { owner, kinds, subjects, keys, hour, from = FIRST_DAY, to = LAST_DAY } = selector;
  const eb = expressionBuilder<{ position: Position }, 'position'>();
  return eb.and([
    eb('position.owner', '=', owner),
    eb('position.kind', 'in', kinds),
    eb('position.last_day', '>=', from),
    eb('position.first_day', '<=', to).or('position.shape', '=', 'standing'),
    ...(subjects ? [eb('position.subject', 'in', subjects)] : []),
    ...(hour ? [eb('position.hour', 'in', [0, hour])] : []),
    ...(keys ? [eb('position.key', 'in', keys)] : []),
  ]);
}

const COLUMNS = [
  'changes.id',
  'changes.transaction_id',
  'changes.kind',
  'changes.subject',
  'changes.key',
  'changes.shape',
  'changes.first_day',
  'changes.hour',
  'changes.value',
] as const;

function inForce(db: Db, selector: Selector): Promise<Row[]> {
  return db
    .selectFrom('in_force as position')
    .where(matching(selector))
    .innerJoin('changes', 'changes.id', 'position.change_id')
    .select(COLUMNS)
    .execute();
}

/** The last change to each position among the messages received before a moment. */
function inForceBefore(db: Db, selector: Selector, before: Cutoff): Promise<Row[]> {
  const latest = db
    .selectFrom('changes as position')
    .where(matching(selector))
    .innerJoin('journal', 'journal.id', 'position.transaction_id')
    .where((eb) =>
      typeof before === 'number'
        ? eb('journal.received_at', '<', before)
        : eb('journal.id', '<=', before.transaction),
    )
    .groupBy([
      'position.kind',
      'position.subject',
      'position.key',
      'position.first_day',
      'position.hour',
    ])
    .select((eb) => eb.fn.max('position.id').as('id'));
  return db.selectFrom('changes').where('id', 'in', latest).select(COLUMNS).execute();
}

function changeOf(row: Row): Change {
  const { kind, subject, key, shape, first_day, hour, value } = row;
  return {
    kind,
    subject,
    key,
    shape,
    day: first_day === FIRST_DAY ? undefined : first_day,
    hour: shape === 'hourly' ? hour : undefined,
    value: value === null ? null : (JSON.parse(value) as Change['value']),
    transactionId: row.transaction_id,
  } as Change;
}

export async function readBook(db: Db, selectors: readonly Selector[], before?: Cutoff) {
  const rows: Row[][] = [];
  for (const selector of selectors) {
    if (selector.subjects?.length === 0) continue;
    rows.push(
      await (before === undefined ? inForce(db, selector) : inForceBefore(db, selector, before)),
    );
  }
  return new Book(
    rows
      .flat()
      .sort((a, b) => a.id - b.id)
      .map(changeOf),
  );
}
