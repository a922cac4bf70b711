import { printable } from './diagnostics.ts';

/** Rows as aligned text. `right` lists the columns that hold numbers. */
export function columns(
  rows: readonly (readonly string[])[],
  right: readonly number[] = [],
): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  const padded = (cell: string, index: number) =>
    right.includes(index) ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => printable(row.map(padded).join('  ').trimEnd())).join('\n');
}

/** With separators between the thousands. */
export const dollars = (amount: string) => amount.replace(/\B(?=(\d{3})+\.)/g, ',');

/** A value with its unit, unless that is only a type. */
export const withUnit = (value: string | boolean, unit: string) =>
  ['flag', 'text', 'day', 'ratio'].includes(unit) ? String(value) : `${String(value)} ${unit}`;
