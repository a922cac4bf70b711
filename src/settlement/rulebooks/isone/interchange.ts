// Energy that crosses the border on nobody's account: inadvertent, emergency and security energy.
import { allocation, calculation, list, max, sum, type Exact } from '../../define/index.ts';
import {
  EMERGENCY_PURCHASE,
  EMERGENCY_SALE,
  NETWORK_LOAD,
  RT_PRICE,
  SECURITY_ENERGY,
} from './determinants.ts';
import { emergencyKey, INADVERTENT_KEY } from './keys.ts';
import { INTERVALS_PER_HOUR, rule } from './market-rule.ts';
import { INADVERTENT_INTERCHANGE } from './metering.ts';

export const HOURLY_POOL = { by: [], grain: 'hour' } as const;

const INADVERTENT_REVENUE = calculation({
  id: 'inadvertent-revenue',
  title: 'Inadvertent Energy Revenue',
  source: rule('III.3.2.1(k)'),
  unit: '$',
  inputs: { inadvertentMw: INADVERTENT_INTERCHANGE, lmp: RT_PRICE.lmp },
  formula: 'inadvertentMw × lmp / 12',
  compute: ({ inadvertentMw, lmp }) => inadvertentMw.times(lmp).div(INTERVALS_PER_HOUR),
});

export const INADVERTENT = allocation({
  id: 'inadvertent',
  title: 'Inadvertent energy',
  source: rule('III.3.2.1(l)'),
  ...HOURLY_POOL,
  distributes: [INADVERTENT_REVENUE],
  key: INADVERTENT_KEY,
});

const aboveLmp = (
  id: string,
  title: string,
  section: string,
  deal: typeof EMERGENCY_SALE,
  floored = false,
) =>
  calculation({
    id,
    title,
    source: rule(section),
    unit: '$',
    ...HOURLY_POOL,
    inputs: { intervals: list({ ...deal, lmp: RT_PRICE.lmp }) },
    formula: `Σ mw × (price − lmp) / 12${floored ? ', but not below 0' : ''}`,
    compute({ intervals }) {
      const excess = sum(intervals.map(({ mw, price, lmp }) => mw.times(price.minus(lmp))));
      return (floored ? max(0, excess) : excess).div(INTERVALS_PER_HOUR);
    },
  });

const PURCHASE_COST = aboveLmp(
  'emergency-purchase-cost',
  'Cost of emergency energy above the LMP',
  'III.3.2.6(a)',
  EMERGENCY_PURCHASE,
);
const SALE_REVENUE = aboveLmp(
  'emergency-sale-revenue',
  'Revenue of emergency energy above the LMP',
  'III.3.2.6(b)',
  EMERGENCY_SALE,
);
// When the LMP is the higher, the gain stays in Real-Time Loss Revenue.
const SECURITY_COST = aboveLmp(
  'security-energy-cost',
  'Cost of security energy above the LMP',
  'III.3.2.6A',
  SECURITY_ENERGY,
  true,
);

export const EMERGENCY_ALLOCATIONS = [
  allocation({
    id: 'emergency-energy-charge',
    title: 'Emergency energy purchases',
    source: rule('III.3.2.6(a)'),
    ...HOURLY_POOL,
    recovers: [PURCHASE_COST],
    key: emergencyKey('purchase', PURCHASE_COST),
  }),
  allocation({
    id: 'emergency-energy-credit',
    title: 'Emergency energy sales',
    source: rule('III.3.2.6(b)'),
    ...HOURLY_POOL,
    distributes: [SALE_REVENUE],
    key: emergencyKey('sale', SALE_REVENUE),
  }),
  allocation({
    id: 'security-energy-charge',
    title: 'New Brunswick security energy',
    source: rule('III.3.2.6A'),
    ...HOURLY_POOL,
    recovers: [SECURITY_COST],
    key: NETWORK_LOAD,
  }),
];

const priced = (intervals: readonly { mw: Exact; price: Exact }[]) =>
  sum(intervals.map(({ mw, price }) => mw.times(price)));

export const PAID_TO_OTHER_AREAS = calculation({
  id: 'paid-to-other-areas',
  title: 'Paid to other control areas in the hour',
  source: rule('III.3.2.6 and III.3.2.6A'),
  unit: '$',
  ...HOURLY_POOL,
  over: [EMERGENCY_PURCHASE.mw, SECURITY_ENERGY.mw, EMERGENCY_SALE.mw],
  inputs: {
    purchases: list(EMERGENCY_PURCHASE),
    security: list(SECURITY_ENERGY),
    sales: list(EMERGENCY_SALE),
  },
  formula: '(Σ purchases + Σ security − Σ sales of mw × price) / 12, to the cent',
  compute: ({ purchases, security, sales }) =>
    priced([...purchases, ...security])
      .minus(priced(sales))
      .div(INTERVALS_PER_HOUR)
      .round(2),
});
