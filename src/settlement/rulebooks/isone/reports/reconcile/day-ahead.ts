// SR_DALOCSUM. Each amount is the adjusted net interchange times one component of the day-ahead
// price (Market Rule 1, section III.3.2.1).
import { needed } from '../layout/fields.ts';
import { checkIdentities, componentsOf, fieldsOf, mwh, pricesOf } from './locational.ts';
import type { ReportCheck } from './section-check.ts';

const dayAhead = (name: string, ...aliases: string[]) =>
  mwh(`Day Ahead ${name}`, ...aliases.map((alias) => `Day Ahead ${alias}`));

const COMPONENTS = componentsOf('Day Ahead');
const GENERATION = dayAhead('Generation Obligation', 'Generation Obligation D');
const LOAD = dayAhead('Load Obligation');
const ADJUSTED_LOAD = dayAhead('Adjusted Load Obligation');
const INTERCHANGE = dayAhead('Adjusted Net Interchange');

// The formulas in the ISO's headings leave out the later parts, but its figures count them.
const IDENTITIES = [
  {
    total: GENERATION,
    parts: ['Generation', 'Increments', 'Imports'].map((name) => dayAhead(`Cleared ${name}`)),
  },
  {
    total: LOAD,
    parts: ['Demand Bids', 'Decrements', 'Exports'].map((name) => dayAhead(`Cleared ${name}`)),
    laterParts: [dayAhead('Cleared Asset Related Demand Bids')],
  },
  {
    total: ADJUSTED_LOAD,
    parts: [
      LOAD,
      dayAhead('Internal Bilateral For Purchases'),
      dayAhead('Internal Bilateral For Sales'),
    ],
  },
  {
    total: INTERCHANGE,
    parts: [GENERATION, ADJUSTED_LOAD],
    laterParts: [dayAhead('Demand Reduction Obligation')],
  },
];

export const DAY_AHEAD: ReportCheck = {
  fields: [
    ...IDENTITIES.flatMap(fieldsOf),
    ...COMPONENTS.flatMap(({ price, amount }) => [price, amount]),
  ],
  check(sections) {
    for (const section of sections) {
      const rows = section.read((row) => ({
        ...needed(row, { interchange: INTERCHANGE }),
        prices: pricesOf(row, COMPONENTS),
      }));
      checkIdentities(section, IDENTITIES);
      for (const { row, interchange, prices } of rows) {
        for (const { amount, price } of prices) {
          const basis = `${interchange.toString()} MWh × ${price.toString()} $/MWh`;
          section.amount(row, amount, interchange.times(price), basis);
        }
      }
    }
  },
};
