// Each QSE's share of load.
import {
  allocation,
  calculation,
  list,
  max,
  needed,
  refuse,
  sparse,
  sumOf,
  total,
  type Determinant,
  type Exact,
  type Source,
} from '../../define/index.ts';
import { protocols, series } from './terms.ts';

export const RTAML = series(
  'RTAML',
  'MWh',
  ['participant', 'point'],
  '15min',
  'Adjusted Metered Load. Positive.',
  'optional',
);
const RTAMLDC = sparse('participant').number(
  'RTAMLDC',
  'MWh',
  '15min',
  'The DC Tie exports within RTAML. Give them only for days under NPRR1030.',
);
const zonal = sparse('participant', 'zone');
const ZONAL_LOAD = zonal.number(
  'Zonal RTAML',
  'MWh',
  '15min',
  'RTAML within a congestion zone of 2003.',
);
const ZONAL_EXPORTS = zonal.number('Zonal RTAMLDC', 'MWh', '15min', 'RTAMLDC within one.');

function shares(
  id: string,
  title: string,
  section: string,
  grain: '15min' | 'hour' | 'month',
  metered = RTAML,
  pool: readonly string[] = [],
) {
  const source = protocols(section);
  const load = calculation({
    id: `${id}-load`,
    title: `${title}: load`,
    source,
    unit: 'MWh',
    by: ['participant', ...pool],
    grain,
    inputs: { rtaml: total(metered) },
    formula: 'max(0, rtaml)',
    compute: ({ rtaml }) => max(0, rtaml),
  });
  const all = sumOf({
    id: `${id}-total`,
    title: `${title}: all load`,
    source,
    by: pool,
    grain,
    of: [load],
  });
  return { id, title, source, load, all };
}

interface Share {
  id: string;
  title: string;
  source: string;
  load: Source<Exact>;
  all: Source<Exact>;
}

const shareOf = (own: Exact, all: Exact) =>
  all.isZero() ? refuse('Load totals zero.') : own.div(all);

const ratio = ({ id, title, source, load, all }: Share) =>
  calculation({
    id,
    title,
    source,
    unit: 'ratio',
    inputs: { load, all },
    formula: 'load / all',
    compute: (given) => shareOf(given.load, given.all),
  });

const interval = shares('lrs', 'Load Ratio Share', '6.6.2.2', '15min');
const LRS = ratio(interval);
export const HLRS = ratio(shares('hlrs', 'Hourly Load Ratio Share', '6.6.2.4', 'hour'));

/** Recovers payments from load, or returns charges to it. */
export const toLoad = (
  id: string,
  title: string,
  source: string,
  recovers: readonly Source<Exact>[],
  by: readonly string[] = [],
) => allocation({ id, title, source, recovers, key: LRS, by, keyBy: [], grain: '15min' });

const MONTHLY = protocols('6.6.2.2');

/** The first interval with the month's highest load. */
const peakOf = <Row extends { system: Exact }>(rows: readonly Row[]) =>
  rows.reduce(
    (peak, row) => (row.system.gt(peak.system) ? row : peak),
    needed(rows[0], RTAML.title),
  );

const atPeak = (
  id: string,
  title: string,
  by: readonly string[],
  load: Source<Exact>,
  exports: Source<Exact>,
) =>
  calculation({
    id,
    title,
    source: MONTHLY,
    unit: 'MWh',
    by,
    grain: 'month',
    over: [load],
    inputs: {
      intervals: list({ system: interval.all, load: total(load), exports: total(exports) }),
    },
    formula: 'max(0, load − exports), in the interval with the highest system',
    compute({ intervals }) {
      const peak = peakOf(intervals);
      return max(0, peak.load.minus(peak.exports));
    },
  });

const SYSTEM_PEAK = calculation({
  id: 'peak-load',
  title: "Load at the month's peak, without DC Tie exports",
  source: MONTHLY,
  unit: 'MWh',
  grain: 'month',
  inputs: { intervals: list({ system: interval.all, exports: total(RTAMLDC) }) },
  formula: 'system − exports, in the interval with the highest system',
  compute({ intervals }) {
    const { system, exports } = peakOf(intervals);
    return system.minus(exports);
  },
});

export const MLRS = ratio({
  id: 'mlrs',
  title: 'Monthly Load Ratio Share',
  source: MONTHLY,
  all: SYSTEM_PEAK,
  load: atPeak('mlrs-load', "A QSE's load at the month's peak", ['participant'], RTAML, RTAMLDC),
});

const ZONAL_PEAK = atPeak(
  'mlrsz-load',
  "A QSE's load in a zone at the month's peak",
  ['participant', 'zone'],
  ZONAL_LOAD,
  ZONAL_EXPORTS,
);
const MLRSZ = ratio({
  id: 'mlrsz',
  title: 'Monthly Load Ratio Share in a zone',
  source: MONTHLY,
  load: ZONAL_PEAK,
  all: sumOf({
    id: 'rtamllztot',
    title: "A zone's load at the month's peak",
    source: MONTHLY,
    by: ['zone'],
    grain: 'month',
    of: [ZONAL_PEAK],
  }),
});

function exportShare(
  id: string,
  title: string,
  exports: Source<Exact>,
  load: Determinant<Exact>,
  pool: readonly string[],
) {
  const { source, all } = shares(id, title, '6.6.2.6', 'month', load, pool);
  return calculation({
    id,
    title,
    source,
    unit: 'ratio',
    by: ['participant', ...pool],
    grain: 'month',
    inputs: { exports: total(exports), all },
    formula: 'max(0, exports) / all',
    compute: (given) => shareOf(max(0, given.exports), given.all),
  });
}
export const DCMLRS = exportShare('dcmlrs', 'Monthly DC Tie export share', RTAMLDC, RTAML, []);
export const ZONAL_SHARES = [
  MLRSZ,
  exportShare('dcmlrsz', 'Monthly DC Tie export share in a zone', ZONAL_EXPORTS, ZONAL_LOAD, [
    'zone',
  ]),
];
