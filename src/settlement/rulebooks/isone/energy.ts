// Each position at each of the three components of its location's price.
import { calculation, charge, sumOf, type Exact, type Source } from '../../define/index.ts';
import { DA_PRICE, RT_PRICE } from './determinants.ts';
import { INTERVALS_PER_HOUR, rule } from './market-rule.ts';
import { DA_NET_INTERCHANGE, NET_DEVIATION } from './positions.ts';

export const HOURLY_LINES = { by: ['participant'], grain: 'hour' } as const;

const energyComponent = (id: string, market: string, price: typeof DA_PRICE) =>
  calculation({
    id,
    title: `${market} energy component`,
    source: rule('III.3.2.1(d) and (e)'),
    unit: '$/MWh',
    inputs: price,
    formula: 'lmp − congestion − loss',
    compute: ({ lmp, congestion, loss }) => lmp.minus(congestion).minus(loss),
  });

const dayAhead = (component: string, price: Source<Exact>) =>
  charge({
    id: `da-${component}`,
    title: `Day-ahead ${component}`,
    source: rule('III.3.2.1(d)'),
    inputs: { netMwh: DA_NET_INTERCHANGE, price },
    formula: 'netMwh × price',
    compute: ({ netMwh, price }) => netMwh.times(price),
    lines: HOURLY_LINES,
  });

const realTime = (component: string, price: Source<Exact>) =>
  charge({
    id: `rt-${component}`,
    title: `Real-time ${component}`,
    source: rule('III.3.2.1(e)'),
    inputs: { deviationMw: NET_DEVIATION, price },
    formula: 'deviationMw × price / 12',
    compute: ({ deviationMw, price }) => deviationMw.times(price).div(INTERVALS_PER_HOUR),
    lines: HOURLY_LINES,
  });

export const DA_ENERGY = dayAhead(
  'energy',
  energyComponent('da-energy-price', 'Day-ahead', DA_PRICE),
);
export const DA_CONGESTION = dayAhead('congestion', DA_PRICE.congestion);
export const DA_LOSS = dayAhead('loss', DA_PRICE.loss);

export const RT_ENERGY = realTime(
  'energy',
  energyComponent('rt-energy-price', 'Real-time', RT_PRICE),
);
export const RT_CONGESTION = realTime('congestion', RT_PRICE.congestion);
export const RT_LOSS = realTime('loss', RT_PRICE.loss);

export const dailyTotal = (id: string, title: string, section: string, of: Source<Exact>[]) =>
  sumOf({ id, title, source: rule(section), by: [], grain: 'day', of });

// As sums of the participants' amounts, revenues are negative when the market has collected money.
export const DA_REVENUES = [
  dailyTotal('da-congestion-revenue', 'Day-Ahead Congestion Revenue', 'III.3.2.1(f)', [
    DA_CONGESTION,
  ]),
  dailyTotal('da-loss-revenue', 'Day-Ahead Loss Revenue', 'III.3.2.1(g)', [DA_ENERGY, DA_LOSS]),
];
export const RT_CONGESTION_REVENUE = dailyTotal(
  'rt-congestion-revenue',
  'Real-Time Congestion Revenue',
  'III.3.2.1(f)',
  [RT_CONGESTION],
);
