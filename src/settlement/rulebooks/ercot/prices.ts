// Fifteen-minute prices, from SCED runs of uneven length.
import {
  calculation,
  list,
  max,
  mean,
  min,
  optional,
  refuse,
  SECONDS,
  sum,
  version,
  type Exact,
  type Source,
} from '../../define/index.ts';
import { BEFORE_RTC, figure, LEAST_WEIGHT, protocols, RTC, series, weighted } from './terms.ts';

const FLOOR = figure('Price floor', '$/MWh', '-251');

const adder = (title: string, description: string) =>
  series(title, '$/MWh', [], 'dispatch', description);
export const RTRDPA = adder('RTRDPA', `The reliability deployment price adder, from ${RTC}.`);
const RTORDPA = adder('RTORDPA', `The same, until ${BEFORE_RTC}.`);
const RTORPA = adder('RTORPA', `The on-line reserve price adder, until ${BEFORE_RTC}.`);

const POINT_LMP = series(
  'Point LMP',
  '$/MWh',
  ['point'],
  'dispatch',
  "At a Resource Node, or a DC Tie Load Zone's bus.",
);
const BUS_LMP = series('Bus LMP', '$/MWh', ['bus'], 'dispatch', 'At an Electrical Bus.');
const SEL = series(
  'SEL',
  'MW',
  ['point', 'bus'],
  'dispatch',
  "State Estimator load at a Load Zone's bus.",
);
const HUB_PRICE = series(
  'Hub price',
  '$/MWh',
  ['point'],
  '15min',
  "A hub's Settlement Point Price, as published.",
);
const BP = series(
  'BP',
  'MW',
  ['resource'],
  'dispatch',
  'Base Point. Negative for storage that is charging.',
  'optional',
);

const ADDER_SOURCE = protocols('6.6.1.2');
export const ADDERS = calculation({
  id: 'adders',
  title: 'Energy price adders',
  source: ADDER_SOURCE,
  unit: '$/MWh',
  by: [],
  grain: '15min',
  inputs: { rtordpa: mean(RTORDPA), rtorpa: mean(RTORPA) },
  formula: 'RTRDP + RTRSVPOR: rtordpa + rtorpa, each averaged over time',
  compute: ({ rtordpa, rtorpa }) => rtordpa.plus(rtorpa),
  revisions: [
    version({
      from: RTC,
      source: `${ADDER_SOURCE}, under NPRR1010`,
      inputs: { rtrdpa: mean(RTRDPA) },
      formula: 'RTRDP: rtrdpa, averaged over time',
      compute: ({ rtrdpa }) => rtrdpa,
    }),
  ],
});

const timeWeighted = (
  id: string,
  title: string,
  section: string,
  lmp: Source<Exact>,
  by = ['point'],
) =>
  calculation({
    id,
    title,
    source: protocols(section),
    unit: '$/MWh',
    by,
    grain: '15min',
    inputs: { runs: list({ lmp, seconds: SECONDS }), adders: ADDERS, floor: FLOOR },
    formula: 'max(floor, Σ lmp × seconds / Σ seconds + adders)',
    compute: ({ runs, adders, floor }) => max(floor, weighted(runs, (run) => run.lmp).plus(adders)),
  });

const LZLMP = calculation({
  id: 'lzlmp',
  title: 'Load Zone LMP',
  source: protocols('6.6.1.4'),
  unit: '$/MWh',
  by: ['point'],
  inputs: { buses: list({ sel: SEL, lmp: BUS_LMP }) },
  formula: 'Σ lmp × sel / Σ sel',
  compute({ buses }) {
    const load = sum(buses.map(({ sel }) => sel));
    return load.isZero()
      ? refuse('Its SEL totals zero.')
      : sum(buses.map(({ sel, lmp }) => lmp.times(sel))).div(load);
  },
});

const NODE_PRICE = timeWeighted(
  'rtspp-node',
  'Price at a Resource Node or DC Tie',
  '6.6.1.1',
  POINT_LMP,
);
const ZONE_PRICE = timeWeighted('rtspp-zone', 'Price at a Load Zone', '6.6.1.2', LZLMP);

export const RTSPP = calculation({
  id: 'rtspp',
  title: 'Settlement Point Price',
  source: protocols('6.6.1'),
  unit: '$/MWh',
  over: [NODE_PRICE, ZONE_PRICE, HUB_PRICE],
  inputs: { node: optional(NODE_PRICE), zone: optional(ZONE_PRICE), hub: optional(HUB_PRICE) },
  formula: 'whichever of node, zone and hub the point has',
  compute({ node, zone, hub }) {
    const [price, other] = [node, zone, hub].filter((each) => each !== undefined);
    return other ? refuse('Give only one of "Point LMP", "SEL" and "Hub price".') : price;
  },
});

export const RTSPPEW = calculation({
  id: 'rtsppew',
  title: 'Energy-weighted price at a Load Zone',
  source: protocols('6.6.1.2'),
  unit: '$/MWh',
  over: [ZONE_PRICE, NODE_PRICE],
  inputs: {
    runs: list({ sel: SEL, lmp: BUS_LMP, seconds: SECONDS }),
    adders: ADDERS,
    floor: FLOOR,
    dcTie: optional(NODE_PRICE),
  },
  formula: 'dcTie, or max(floor, Σ lmp × sel × seconds / Σ sel × seconds + adders)',
  compute: ({ runs, adders, floor, dcTie }) =>
    dcTie ??
    max(
      floor,
      weighted(
        runs,
        ({ lmp }) => lmp,
        ({ sel }) => sel,
      ).plus(adders),
    ),
});

/** The price of a meter, weighted by the Base Points behind it. */
export function meterPrice(
  id: string,
  title: string,
  meters: readonly Source[],
  side: 'generation' | 'charging',
) {
  const inputs = {
    runs: list({ lmp: BUS_LMP, seconds: SECONDS, basePoints: list({ mw: BP }) }),
    adders: ADDERS,
    floor: FLOOR,
  };
  const wording = (weight: string, mwOf: (mw: Exact) => Exact) => ({
    inputs,
    over: meters,
    formula: `max(floor, lmp averaged by seconds × max(${LEAST_WEIGHT}, ${weight}), + adders)`,
    compute: (given: {
      runs: { lmp: Exact; seconds: Exact; basePoints: { mw: Exact }[] }[];
      adders: Exact;
      floor: Exact;
    }) => {
      if (!given.runs.length) refuse('"Bus LMP" is missing.');
      const price = weighted(
        given.runs,
        ({ lmp }) => lmp,
        ({ basePoints }) => max(LEAST_WEIGHT, sum(basePoints.map(({ mw }) => mwOf(mw)))),
      );
      return max(given.floor, price.plus(given.adders));
    },
  });
  const source = protocols('6.6.3.1');
  const clipped =
    side === 'generation'
      ? wording('Σ max(0, mw)', (mw) => max(0, mw))
      : wording('|Σ min(0, mw)|', (mw) => min(0, mw).neg());
  return calculation({
    id,
    title,
    source,
    unit: '$/MWh',
    by: ['bus'],
    grain: '15min',
    ...wording('Σ mw', (mw) => mw),
    revisions: [
      version({ from: RTC, source: `${source}, with storage as one resource`, ...clipped }),
    ],
  });
}

export const RTESOPR = timeWeighted(
  'rtesopr',
  'Price at a settlement-only meter',
  '6.6.3.8',
  BUS_LMP,
  ['bus'],
);
