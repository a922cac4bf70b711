// The forward reserve that an asset delivers to one zone. Zones are served from the tightest out.
import {
  calculation,
  max,
  min,
  optional,
  quantity,
  total,
  type Exact,
  type Source,
} from '../../../../define/index.ts';
import { OUTAGE_EXEMPTION, QUALIFYING } from './reserve-qualifying.ts';
import {
  ASSET_TYPE,
  ASSET_ZONE,
  avoidedLosses,
  byProduct,
  cited,
  hourlyMw,
  MW_PLACES,
  named,
  ownedMw,
  POOL_LOSS_FACTOR,
  type ForwardProduct,
} from './reserve-terms.ts';

const IN_ZONE = { ...cited('Forward Reserve'), unit: 'MW' };

const ASSIGNED = byProduct((product) =>
  hourlyMw(`${product} assigned`, 'What the participant assigned to the zone.', ASSET_ZONE),
);

const USED_IN_TIGHTER = hourlyMw(
  'Reserve used in tighter zones',
  'TMNSR and TMOR delivered to more constrained zones, before avoided losses.',
  ASSET_ZONE,
);

const EXEMPT_IN_TIGHTER = hourlyMw(
  'Exemption used in tighter zones',
  'The outage exemption applied in more constrained zones.',
  ASSET_ZONE,
);

/** The qualifying MW that a delivery uses up. */
const used = (product: ForwardProduct, available: Source<Exact>) =>
  calculation({
    ...named(`${product} used`),
    ...IN_ZONE,
    inputs: { assigned: ASSIGNED[product], available },
    formula: 'min(assigned, available)',
    compute: ({ assigned, available }) => min(assigned, available).round(MW_PLACES),
  });

export const TMNSR_AVAILABLE = calculation({
  ...named('TMNSR available'),
  ...IN_ZONE,
  over: [ASSIGNED.TMNSR],
  inputs: { qualifying: QUALIFYING.TMNSR, usedInTighter: USED_IN_TIGHTER },
  formula: 'max(0, qualifying − usedInTighter)',
  compute: ({ qualifying, usedInTighter }) => max(0, qualifying.minus(usedInTighter)),
});

const TMNSR_USED = used('TMNSR', TMNSR_AVAILABLE);

export const TMOR_AVAILABLE = calculation({
  ...named('TMOR available'),
  ...IN_ZONE,
  over: [ASSIGNED.TMOR],
  inputs: { qualifying: QUALIFYING.TMOR, usedInTighter: USED_IN_TIGHTER, tmnsrUsed: TMNSR_USED },
  formula: 'max(0, qualifying − usedInTighter − tmnsrUsed)',
  compute: ({ qualifying, usedInTighter, tmnsrUsed }) =>
    max(0, qualifying.minus(usedInTighter).minus(tmnsrUsed)),
});

export const USED = { TMNSR: TMNSR_USED, TMOR: used('TMOR', TMOR_AVAILABLE) };

/** The ISO's figures credit a demand reduction with its avoided losses; its description does not. */
export const DELIVERED = byProduct((product) =>
  calculation({
    ...named(`${product} delivered`),
    ...IN_ZONE,
    inputs: {
      used: USED[product],
      assetType: ASSET_TYPE,
      reduction: optional(
        hourlyMw(
          `${product} from demand reduction`,
          'The most of the delivery that comes from demand reduction.',
          ASSET_ZONE,
        ),
      ),
      lossFactor: optional(POOL_LOSS_FACTOR),
    },
    formula: 'used, plus min(used, reduction) × lossFactor for a demand response resource',
    compute({ used, reduction, ...asset }, show) {
      const losses = avoidedLosses({ ...asset, reduction: reduction && min(used, reduction) });
      return used.plus(show('avoided losses', losses)).round(MW_PLACES);
    },
  }),
);

export const TMNSR_EXEMPT = calculation({
  ...named('TMNSR exempt'),
  ...IN_ZONE,
  inputs: {
    assigned: ASSIGNED.TMNSR,
    exemption: OUTAGE_EXEMPTION,
    exemptInTighter: EXEMPT_IN_TIGHTER,
  },
  formula: 'min(assigned, max(0, exemption − exemptInTighter))',
  compute: ({ assigned, exemption, exemptInTighter }) =>
    min(assigned, max(0, exemption.minus(exemptInTighter))).round(MW_PLACES),
});

export const TMOR_EXEMPT = calculation({
  ...named('TMOR exempt'),
  ...IN_ZONE,
  inputs: {
    assigned: ASSIGNED.TMOR,
    exemption: OUTAGE_EXEMPTION,
    exemptInTighter: EXEMPT_IN_TIGHTER,
    tmnsrExempt: TMNSR_EXEMPT,
  },
  formula: 'min(assigned, max(0, exemption − exemptInTighter − tmnsrExempt))',
  compute: ({ assigned, exemption, exemptInTighter, tmnsrExempt }) =>
    min(assigned, max(0, exemption.minus(exemptInTighter).minus(tmnsrExempt))).round(MW_PLACES),
});

function hourlyMean(title: string) {
  const intervals = quantity({
    title: `Five-minute ${title}`,
    description: 'As the ISO worked it out for the interval.',
    unit: 'MW',
    by: ASSET_ZONE,
    grain: '5min',
    coverage: 'optional',
  });
  return calculation({
    ...named(title),
    ...IN_ZONE,
    grain: 'hour',
    inputs: { fiveMinuteTotal: total(intervals) },
    formula: 'fiveMinuteTotal / 12',
    compute: ({ fiveMinuteTotal }) => fiveMinuteTotal.div(12),
  });
}

export const OBLIGATION = byProduct((product) => ({
  limit: hourlyMean(`${product} obligation limit`),
  charged: hourlyMean(`${product} obligation charged`),
  remaining: hourlyMean(`${product} obligation limit remaining`),
}));

export const OWNED = byProduct((product) => ({
  delivered: ownedMw(DELIVERED[product]),
  exempt: ownedMw({ TMNSR: TMNSR_EXEMPT, TMOR: TMOR_EXEMPT }[product]),
  charged: ownedMw(OBLIGATION[product].charged),
}));
