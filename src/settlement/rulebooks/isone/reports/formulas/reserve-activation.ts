// The penalty for forward reserve that was called on and did not come.
import {
  calculation,
  charge,
  flag,
  max,
  min,
  optional,
  quantity,
  sumOf,
  ZERO,
} from '../../../../define/index.ts';
import { DELIVERED } from './reserve-delivery.ts';
import {
  ASSET,
  ASSET_TYPE,
  ASSET_ZONE,
  avoidedLosses,
  byProduct,
  cited,
  hourlyMw,
  MW_PLACES,
  named,
  owned,
  OWNERSHIP,
  POOL_LOSS_FACTOR,
} from './reserve-terms.ts';

const CITED = cited('Failure-to-Activate');
const HOURLY = { grain: 'hour', coverage: 'sparse' } as const;

const adjusted = (title: string, description: string) =>
  calculation({
    ...named(`${title} adjusted`),
    ...CITED,
    unit: 'MW',
    inputs: {
      mw: hourlyMw(title, description, ASSET_ZONE),
      assetType: ASSET_TYPE,
      reduction: optional(
        hourlyMw(`${title} from reduction`, 'The part that is demand reduction.', ASSET_ZONE),
      ),
      lossFactor: optional(POOL_LOSS_FACTOR),
    },
    formula: 'mw, plus reduction × lossFactor for a demand response resource',
    compute: ({ mw, ...asset }) => mw.plus(avoidedLosses(asset)).round(MW_PLACES),
  });

export const TARGET = byProduct((product) =>
  adjusted(`${product} target`, 'What the ISO asked the asset to activate.'),
);

export const ACTIVATED = byProduct((product) =>
  adjusted(`${product} activated`, 'What the asset activated.'),
);

const FAILED = byProduct((product) =>
  flag({
    title: `${product} failure flag`,
    description: 'The ISO found that the asset failed to activate.',
    by: ASSET_ZONE,
    ...HOURLY,
  }),
);

const ALL_DELIVERED = byProduct((product) =>
  sumOf({
    ...named(`${product} delivered in all zones`),
    source: CITED.source,
    by: ASSET,
    grain: 'hour',
    of: [DELIVERED[product]],
  }),
);

export const TMNSR_FAILURE = calculation({
  ...named('TMNSR failure'),
  ...CITED,
  unit: 'MW',
  inputs: {
    failed: FAILED.TMNSR,
    delivered: ALL_DELIVERED.TMNSR,
    target: TARGET.TMNSR,
    activated: ACTIVATED.TMNSR,
  },
  formula: 'max(0, min(delivered, target) − activated) if failed, else 0',
  compute: ({ failed, delivered, target, activated }) =>
    failed ? max(0, min(delivered, target).minus(activated)) : ZERO,
});

export const TMOR_FAILURE = calculation({
  ...named('TMOR failure'),
  ...CITED,
  unit: 'MW',
  inputs: {
    failed: FAILED.TMOR,
    delivered: ALL_DELIVERED.TMOR,
    target: TARGET.TMOR,
    activated: ACTIVATED.TMOR,
    tmnsrDelivered: ALL_DELIVERED.TMNSR,
    tmnsrFailure: TMNSR_FAILURE,
  },
  formula:
    'max(0, min(delivered + tmnsrDelivered, target) − tmnsrFailure − activated) if failed, else 0',
  compute({ failed, delivered, target, activated, tmnsrDelivered, tmnsrFailure }, show) {
    if (!failed) return ZERO;
    const due = show('due', min(delivered.plus(tmnsrDelivered), target));
    return max(0, due.minus(tmnsrFailure).minus(activated));
  },
});

const DELIVERY_HOURS = quantity({
  title: 'Forward reserve delivery hours',
  description: 'The hours of the month in which forward reserve is due.',
  unit: 'h',
  least: 1,
  by: [],
  grain: 'month',
});

export const PAYMENT_RATE = byProduct((product) =>
  calculation({
    ...named(`${product} payment rate`),
    ...CITED,
    unit: '$/MWh',
    grain: 'day',
    inputs: {
      clearingPrice: quantity({
        title: `${product} monthly clearing price`,
        description: 'From the forward reserve auction.',
        unit: '$/MW-month',
        by: ['reserve zone'],
        grain: 'month',
      }),
      deliveryHours: DELIVERY_HOURS,
    },
    formula: 'clearingPrice / deliveryHours, to the cent',
    compute: ({ clearingPrice, deliveryHours }) => clearingPrice.div(deliveryHours).round(2),
  }),
);

const NODAL_LMP = quantity({
  title: 'Reserve asset LMP',
  description: "The hour's real-time price at the asset's node.",
  unit: '$/MWh',
  by: ASSET,
  ...HOURLY,
});

const PENALTY_FACTOR = quantity({
  title: 'Failure-to-activate factor',
  description: 'The multiple of the payment rate that Market Rule 1 sets.',
  unit: 'ratio',
  least: 0,
  by: [],
  grain: 'standing',
});

export const PENALTY_RATE = byProduct((product) =>
  calculation({
    ...named(`${product} penalty rate`),
    ...CITED,
    unit: '$/MWh',
    over: [FAILED[product]],
    inputs: { lmp: NODAL_LMP, paymentRate: PAYMENT_RATE[product], factor: PENALTY_FACTOR },
    formula: 'max(lmp, paymentRate × factor), to the cent',
    compute: ({ lmp, paymentRate, factor }) => max(lmp, paymentRate.times(factor)).round(2),
  }),
);

export const PENALTY = byProduct((product) =>
  calculation({
    ...named(`${product} asset penalty`),
    ...CITED,
    unit: '$',
    inputs: {
      failure: { TMNSR: TMNSR_FAILURE, TMOR: TMOR_FAILURE }[product],
      penaltyRate: PENALTY_RATE[product],
      paymentRate: PAYMENT_RATE[product],
    },
    formula: '−failure × (penaltyRate + paymentRate), to the cent',
    compute: ({ failure, penaltyRate, paymentRate }) =>
      failure.times(penaltyRate.plus(paymentRate)).neg().round(2),
  }),
);

export const OWNED_PENALTY = byProduct((product) =>
  charge({
    ...named(`${product} failure-to-activate penalty`),
    ...CITED,
    inputs: { penalty: PENALTY[product], share: OWNERSHIP },
    formula: 'penalty × share / 100',
    compute: ({ penalty, share }) => owned(penalty, share),
  }),
);
