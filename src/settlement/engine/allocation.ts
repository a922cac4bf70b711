import { allocate } from '../allocate.ts';
import { PARTICIPANT } from '../define/charges.ts';
import type { Allocation } from '../define/model.ts';
import { dependenciesOf } from '../define/rulebook.ts';
import type { Exact } from '../exact.ts';
import type { Frame } from './frame.ts';
import { FAILED, type Key, type Series } from './table.ts';

/** Holds, in plain sight, money that there was no key to share by. */
export const UNALLOCATED = '(unallocated)';

/** The keys of all who share in one pool. */
export function sharersOf({ key, pool }: Allocation, poolKey: Key, frame: Frame) {
  return frame.table(key).finder(key, pool.by, frame.book)(poolKey);
}

export function evaluateAllocation(allocation: Allocation, frame: Frame): Series[] {
  const [basis] = dependenciesOf(allocation.key);
  const results: Series[] = [];
  for (const pool of frame.table(allocation.pool).series) {
    const blank = (key: Key): Series => ({ key, values: pool.values.map(() => undefined) });
    const sharers = sharersOf(allocation, pool.key, frame).map(({ key, values }) => ({
      weights: values,
      lines: blank(key),
    }));
    const rest = blank({ ...pool.key, [PARTICIPANT]: UNALLOCATED });

    pool.values.forEach((value, slot) => {
      const present = sharers.filter(({ weights }) => weights[slot] !== undefined);
      const weights = present.map((sharer) => sharer.weights[slot]);
      if (value === undefined) return;
      if (value === FAILED || weights.includes(FAILED)) {
        for (const { lines } of present) lines.values[slot] = FAILED;
        return;
      }
      const amount = (allocation.recovers ? (value as Exact).neg() : (value as Exact)).round(2);
      const shares = allocate(amount, weights as Exact[]);
      present.forEach(({ lines }, index) => (lines.values[slot] = shares?.[index]));
      if (shares || amount.isZero()) return;
      rest.values[slot] = amount;
      if (basis?.kind === 'determinant' && basis.coverage === 'complete' && !present.length) {
        frame.fault(allocation.grain, slot, (when) => `"${basis.title}" is missing ${when}.`);
      }
    });
    results.push(...sharers.map(({ lines }) => lines), rest);
  }
  return results.filter(({ values }) => values.some((value) => value !== undefined));
}
