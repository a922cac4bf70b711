import { hashOf, type Link } from './chain.ts';
import type { Ledger } from './ledger.ts';
import { scan } from './scan.ts';

export interface Audit {
  entries: number;
  head: Link;
  problems: string[];
}

const MOST_PROBLEMS = 100;

const missing = (first: number, last: number) =>
  first === last
    ? `Transaction ${first} has been removed.`
    : `Transactions ${first} to ${last} have been removed.`;

/** Checks the journal's chain. Only a link that was `recorded` elsewhere shows that it was not all rewritten. */
export async function auditJournal({ engine }: Ledger, recorded?: Link): Promise<Audit> {
  const ends = await engine.query<Link & { name: string }>('SELECT * FROM journal_ends');
  const [start, head] = ['start', 'head'].map((end) => ends.find(({ name }) => name === end));
  const problems: string[] = [];
  const report = (problem: string) => problems.length < MOST_PROBLEMS && problems.push(problem);
  const isRecorded = ({ id, hash }: Link) => id === recorded?.id && hash === recorded.hash;

  let previous: Link = start ?? { id: 0, hash: '' };
  let metRecorded = isRecorded(previous);
  let entries = 0;
  for await (const rows of scan(engine, 'journal')) {
    for (const row of rows) {
      if (row.id > previous.id + 1) report(missing(previous.id + 1, row.id - 1));
      else if (hashOf(row, previous.hash) !== row.hash)
        report(`Transaction ${row.id} has been altered.`);
      previous = row;
      metRecorded ||= isRecorded(row);
      entries++;
    }
  }
  if (!start || !head) report("The record of the journal's ends has been removed.");
  else if (head.id > previous.id) report(missing(previous.id + 1, head.id));
  else if (head.hash !== previous.hash)
    report(`Transaction ${previous.id} is not the last that was recorded.`);
  if (recorded && !metRecorded)
    report(`The chain does not pass through the given head at transaction ${recorded.id}.`);
  return { entries, head: { id: previous.id, hash: previous.hash }, problems };
}
