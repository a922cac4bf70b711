import type { Determinant, Variable } from '../define/model.ts';
import { dependenciesOf, withDependencies, type Rulebook } from '../define/rulebook.ts';
import { GRAINS, type Month, type Period } from '../periods.ts';
import type { Problems } from '../problems.ts';
import { Frame, type Basis } from './frame.ts';
import type { Series } from './table.ts';

const isMonthly = (variable: Variable) =>
  variable.kind !== 'determinant' && variable.grain === 'month';

/** Keeps, from one day after another, only what some monthly formulas read. */
export class MonthBuilder {
  readonly #book: Rulebook;
  readonly #month: Month;
  readonly #kept: Map<Variable, Map<string, Series>>;
  readonly #periods = new Map(GRAINS.map((grain) => [grain, [] as Period[]]));
  readonly #registers = new Map<Determinant, Map<string, string>>();

  constructor(book: Rulebook, month: Month, outputs: readonly Variable[]) {
    this.#book = book;
    this.#month = month;
    const read = withDependencies(outputs).filter(isMonthly).flatMap(dependenciesOf);
    const kept = read.filter((variable) => !isMonthly(variable));
    this.#kept = new Map(kept.map((variable) => [variable, new Map<string, Series>()]));
  }

  /** Days are added in order. */
  add(day: Frame): void {
    for (const [variable, kept] of this.#kept) {
      const offset =
        variable.grain === 'month' ? 0 : (this.#periods.get(variable.grain)?.length ?? 0);
      for (const { key, values } of day.table(variable).series) {
        // With its attributes, so that an asset that is sold counts for each owner on their days.
        const id = JSON.stringify(key);
        const series = kept.get(id) ?? { key, values: [] };
        kept.set(id, series);
        values.forEach((value, slot) => (series.values[offset + slot] = value));
      }
    }
    for (const [grain, periods] of this.#periods) {
      if (grain !== 'month' || !periods.length) periods.push(...day.basis.periods(grain));
    }
    for (const [attribute, values] of day.basis.registers) {
      const earlier = this.#registers.get(attribute) ?? [];
      this.#registers.set(attribute, new Map([...earlier, ...values]));
    }
  }

  frame(problems: Problems): Frame {
    const basis: Basis = {
      day: `${this.#month}-01`,
      registers: this.#registers,
      periods: (grain) => this.#periods.get(grain) ?? [],
      given: (variable) =>
        isMonthly(variable) ? undefined : [...(this.#kept.get(variable)?.values() ?? [])],
    };
    return new Frame(this.#book, basis, problems);
  }
}
