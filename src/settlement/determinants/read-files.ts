import type { Column, Notation } from '../../formats/table/columns.ts';
import { TableError } from '../../formats/table/problems.ts';
import type { Row, Table } from '../../formats/table/table.ts';
import { quoted } from '../../market/finding.ts';
import type { Registry } from '../../market/registry.ts';
import { UsageError } from '../../market/usage-error.ts';
import type { Determinant } from '../define/model.ts';
import type { Rulebook } from '../define/rulebook.ts';
import type { Problems } from '../problems.ts';
import { UNREADABLE, type DayInputs } from './day-inputs.ts';
import { readDispatchRow, setDispatch, type DispatchRow } from './dispatch.ts';
import { DISPATCH, layoutsOf, type FileLayout } from './layouts.ts';
import { Names } from './names.ts';
import { nameOf, openFile, type InputFile } from './open-file.ts';
import { needed, placer } from './placer.ts';

/** Reads files of determinants into the days that are being settled. Rows for other days are skipped. */
export class FileReader {
  readonly #book: Rulebook;
  readonly #days: readonly DayInputs[];
  readonly #notation: Notation;
  readonly #problems: Problems;
  readonly #layouts: readonly FileLayout[];
  readonly #names: Names;

  constructor(
    book: Rulebook,
    days: readonly DayInputs[],
    {
      registry,
      notation = {},
    }: { registry?: Registry | undefined; notation?: Notation | undefined },
    problems: Problems,
  ) {
    this.#book = book;
    this.#days = days;
    this.#notation = notation;
    this.#problems = problems;
    this.#layouts = layoutsOf(book);
    this.#names = new Names(book, registry);
  }

  /** Comes first, since the intervals give other rows their places. */
  readDispatch(files: readonly InputFile[]): void {
    if (!this.#layouts.includes(DISPATCH)) return;
    const rows: DispatchRow[] = [];
    for (const file of files) {
      this.#eachRow(file, (layout) =>
        layout === DISPATCH ? (row) => rows.push(...readDispatchRow(row, nameOf(file))) : undefined,
      );
    }
    for (const inputs of this.#days) {
      setDispatch(inputs, rows, this.#book.dispatchWithin ?? 'hour', this.#problems);
    }
  }

  readValues(file: InputFile): void {
    this.#eachRow(file, (layout) =>
      layout === DISPATCH ? undefined : this.#rowReader(layout, nameOf(file)),
    );
  }

  #name(row: Row, column: Column<string>, dimension: string): string {
    const text = needed(row, column);
    return (text && row.accept(column, this.#names.resolve(dimension, text))) ?? UNREADABLE;
  }

  /** Undefined for a blank cell, which only a register may not have. */
  #value(row: Row, column: Column<string>, { gives, choices }: Determinant): string | undefined {
    if (gives === undefined) return row.get(column) ?? (row.has(column) ? UNREADABLE : undefined);
    return choices ? (row.need(column) ?? UNREADABLE) : this.#name(row, column, gives);
  }

  #rowReader(layout: FileLayout, source: string): (row: Row) => void {
    const placesOf = placer(layout, this.#days);
    return (row) => {
      const key = layout.keys.map(({ column, dimension }) => this.#name(row, column, dimension));
      const places = placesOf(row, key);
      if (!places.length || key.includes(UNREADABLE)) return;
      const origin = { source, row: row.number };
      let empty = true;
      for (const { determinant, column } of layout.values) {
        const text = this.#value(row, column, determinant);
        if (text === undefined) continue;
        empty = false;
        for (const { inputs, slot } of places) {
          inputs.put(determinant, key, slot, text, origin, this.#problems);
        }
      }
      if (empty) {
        this.#problems.add({ ...origin, message: 'The row has no value. Give one, or remove it.' });
      }
    };
  }

  #eachRow(file: InputFile, readerOf: (layout: FileLayout) => ((row: Row) => void) | undefined) {
    const source = nameOf(file);
    const read = (table: Table, readRow: (row: Row) => void) => {
      table.rows.forEach(readRow);
      table.check();
    };
    this.#reporting(source, () => {
      const { layout, tables } = openFile(file, this.#layouts, this.#notation);
      const readRow = readerOf(layout);
      if (!readRow) return;
      for (const table of tables) this.#reporting(source, () => read(table, readRow));
    });
  }

  #reporting(source: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof TableError) {
        for (const { row, column, message } of error.problems) {
          const place = column === undefined ? '' : `column ${quoted(column)}: `;
          this.#problems.add({ source, row, message: place + message });
        }
        this.#problems.addUnlisted(error.count - error.problems.length);
      } else if (error instanceof UsageError) {
        this.#problems.add({ source, message: error.message });
      } else throw error;
    }
  }
}
