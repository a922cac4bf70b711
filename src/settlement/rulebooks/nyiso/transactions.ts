// What is given about imports, exports, bilaterals and the legs of trading hubs.
import { attribute, sparse, total, where, type Source } from '../../define/index.ts';
import { bidCurve, workshop } from './terms.ts';

const CATEGORIES = [
  'import',
  'export',
  'bilateral import',
  'bilateral export',
  'wheel',
  'internal',
  'hub sink',
  'hub source',
] as const;
export type Category = (typeof CATEGORIES)[number];

export const TRANSACTION_REGISTER = [
  attribute({
    of: 'transaction',
    gives: 'participant',
    description: "The transaction's customer, or the owner of a hub's energy.",
  }),
  attribute({
    of: 'transaction',
    gives: 'category',
    choices: CATEGORIES,
    description:
      'A hub sink runs from a generator into a hub, and a hub source from a hub to a load.',
  }),
  attribute({
    of: 'transaction',
    gives: 'source',
    description: 'Where it injects. An export from the market names the reference bus.',
  }),
  attribute({
    of: 'transaction',
    gives: 'sink',
    description: 'Where it withdraws. An import to the market names the reference bus.',
  }),
];

const given = sparse('transaction');
export const DAM_SCHEDULE = given.size(
  'Day-ahead schedule',
  'MW',
  'hour',
  'What the day-ahead market scheduled.',
);
export const DAM_PROFILE = given.size(
  'Day-ahead profile',
  'MW',
  'hour',
  'What a bilateral bid day-ahead.',
);
export const RT_PROFILE = given.size(
  'Real-time profile',
  'MW',
  'hour',
  'What a bilateral bid in real time.',
);
export const RT_SCHEDULE = given.size(
  'Real-time schedule',
  'MW',
  'dispatch',
  'Needed in every hour that has a day-ahead schedule, even if it is 0.',
);
export const RIGHTS = given.flag(
  'Grandfathered rights',
  'hour',
  'The bilateral uses grandfathered transmission rights.',
);
export const RELIEF = given.size(
  'Grandfathered relief',
  '$',
  'hour',
  "The credit for those rights, which NYISO's Accounting and Billing Manual defines.",
);
export const CURTAILED = given.flag(
  'Curtailed for reliability',
  'dispatch',
  'NYISO cut the import, at a proxy bus without coordinated scheduling.',
);
export const { curve } = bidCurve('transaction', 'Import bid');

export const of = <T>(source: Source<T>, ...category: Category[]) => where<T>(source, { category });
export const INTERNAL = ['internal', 'hub sink', 'hub source'] as const;
export const IMPORTS = ['import', 'bilateral import'] as const;

export const damMw = total(DAM_SCHEDULE);
export const damProfileMw = total(DAM_PROFILE);
export const balancing = {
  by: ['transaction'],
  grain: 'dispatch',
  lines: { by: ['transaction'], grain: 'hour' },
} as const;
export const named = (id: string, title: string, code?: string) => ({
  id,
  title,
  source: workshop('Transaction Energy', code),
});
