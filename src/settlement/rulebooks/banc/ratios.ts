// The ratios by which CAISO's amounts are shared, each to five places.
import {
  calculation,
  exact,
  list,
  needed,
  quantity,
  refuse,
  sum,
  sumOf,
  total,
  where,
  ZERO,
  type Calculation,
  type Exact,
} from '../../define/index.ts';
import { LOAD_IMBALANCE, RESOURCE_IMBALANCE } from './imbalance.ts';
import {
  ADJECTIVE,
  CHECKED_TRINITY_LOAD,
  eachGrain,
  everyone,
  hosted,
  LOAD,
  manual,
  PORTION,
  ROLE,
  roleIn,
  type RatioGrain,
} from './recipients.ts';
import { TAG_IMBALANCE } from './tags.ts';

function sharesOf(weight: Calculation<Exact>, id: string, title: string, source: string) {
  const all = sumOf({
    id: `all-${weight.id}`,
    title: `${weight.title}, of all recipients`,
    source,
    by: [],
    grain: 'hour',
    of: [weight],
  });
  return (grain: RatioGrain) =>
    calculation({
      id: `${ADJECTIVE[grain]}-${id}`,
      title: `${title}, ${ADJECTIVE[grain]}`,
      source,
      unit: 'ratio',
      ...everyone(grain),
      inputs: { own: total(weight), all: total(all) },
      formula: 'R5(own / all), or 0 if all is 0',
      compute: (given) => (given.all.isZero() ? ZERO : given.own.div(given.all).round(5)),
    });
}

const NET_LOAD = calculation({
  id: 'recipient-load',
  title: "Load, with Trinity's apart",
  source: manual('7.4'),
  unit: 'MWh',
  ...everyone('hour'),
  inputs: { role: ROLE, load: total(LOAD), trinity: CHECKED_TRINITY_LOAD },
  formula: 'TPUD trinity; WAPA load − trinity; others load',
  compute: ({ role, load, trinity }) =>
    role === 'TPUD' ? trinity : load.minus(role === 'WAPA' ? trinity : 0),
});
export const LOAD_SHARE = eachGrain(
  sharesOf(NET_LOAD, 'load-share', 'Load ratio share', manual('7.4')),
);

const IMBALANCE = manual('7.6');
const INTERTIE_WEIGHT = calculation({
  id: 'intertie-weight',
  title: 'Load and intertie imbalance',
  source: IMBALANCE,
  unit: 'MWh',
  inputs: { load: LOAD_IMBALANCE, tags: total(TAG_IMBALANCE) },
  formula: 'R2(load + tags)',
  compute: ({ load, tags }) => load.plus(tags).round(2),
});
export const INTERTIE_RATIO = eachGrain(
  sharesOf(INTERTIE_WEIGHT, 'intertie-ratio', 'Load and intertie imbalance ratio', IMBALANCE),
);

const IMBALANCE_WEIGHT = calculation({
  id: 'imbalance-weight',
  title: 'Load, resource and intertie imbalance',
  source: IMBALANCE,
  unit: 'MWh',
  inputs: {
    load: LOAD_IMBALANCE,
    resources: total(RESOURCE_IMBALANCE),
    tags: total(TAG_IMBALANCE),
  },
  formula: 'R2(load + resources + tags)',
  compute: ({ load, resources, tags }) => load.plus(resources).plus(tags).round(2),
});
export const IMBALANCE_RATIO = sharesOf(
  IMBALANCE_WEIGHT,
  'imbalance-ratio',
  'Total imbalance ratio',
  IMBALANCE,
)('hour');

const COST = manual('7.1');
const APPROVED = quantity({
  title: 'Approved cost ratio',
  unit: 'ratio',
  by: ['participant'],
  grain: 'standing',
  least: 0,
  description: 'As BANC approved it. They total 1, and TPUD has none.',
});
const HOSTED_APPROVED = hosted(APPROVED, 'day');

export const APPROVED_CHECK = calculation({
  id: 'approved-check',
  title: 'Approved cost ratios',
  source: COST,
  unit: 'flag',
  by: [],
  inputs: { participants: list({ ratio: where(APPROVED, { role: ['member', 'WAPA'] }) }) },
  formula: 'Σ R5(ratio) = 1',
  compute({ participants }) {
    const all = sum(participants.map(({ ratio }) => ratio.round(5)));
    return all.eq(1) || refuse(`They total ${all.toString()}, and must total 1.`);
  },
});

const costRatio = (grain: 'day' | 'month') =>
  calculation({
    id: `${ADJECTIVE[grain]}-cost-ratio`,
    title: `Cost allocation ratio, ${ADJECTIVE[grain]}`,
    source: COST,
    unit: 'ratio',
    ...everyone(grain),
    inputs: {
      role: roleIn(grain),
      days: list({ approved: HOSTED_APPROVED }),
      portion: PORTION[grain],
    },
    formula:
      "R5(R5(the first day's approved) × portion), with WAPA's portion first rounded to five places",
    compute: ({ role, days, portion }) =>
      needed(days[0], APPROVED.title)
        .approved.round(5)
        .times(role === 'WAPA' ? portion.round(5) : portion)
        .round(5),
  });
export const COST_RATIO = { day: costRatio('day'), month: costRatio('month') };

const FIXED = manual('7.2');
const MEMBERS = calculation({
  id: 'members',
  title: 'Number of participants',
  source: FIXED,
  unit: 'participants',
  by: [],
  inputs: { participants: list({ role: ROLE }) },
  formula: 'those who are not TPUD',
  compute: ({ participants }) => exact(participants.filter(({ role }) => role !== 'TPUD').length),
});
const DAILY_FIXED = calculation({
  id: 'daily-fixed-ratio',
  title: 'Fixed cost ratio, daily',
  source: FIXED,
  unit: 'ratio',
  inputs: { portion: PORTION.day, members: MEMBERS },
  formula: 'R5(portion / members)',
  compute: ({ portion, members }) => (members.isZero() ? ZERO : portion.div(members).round(5)),
});
export const FIXED_RATIO = calculation({
  id: 'monthly-fixed-ratio',
  title: 'Fixed cost ratio, monthly',
  source: FIXED,
  unit: 'ratio',
  grain: 'month',
  inputs: { days: list({ ratio: DAILY_FIXED }) },
  formula: "the last day's ratio",
  compute: ({ days }) => days.at(-1)?.ratio,
});
