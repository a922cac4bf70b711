// How much forward reserve an asset can provide in an hour.
import {
  calculation,
  choice,
  flag,
  list,
  min,
  optional,
  quantity,
  refuse,
  sum,
  ZERO,
} from '../../../../define/index.ts';
import {
  ASSET,
  ASSET_TYPE,
  byProduct,
  cited,
  hourlyMw,
  MW_PLACES,
  named,
} from './reserve-terms.ts';

const CITED = cited('Asset');
const MINUTES = { TMNSR: 10, TMOR: 30 };
const HOURLY = { by: ASSET, grain: 'hour', coverage: 'sparse' } as const;

const fuelIndex = (title: string) =>
  quantity({ title, description: 'A forward price.', unit: '$/MMBtu', by: [], grain: 'day' });

export const THRESHOLD_PRICE = calculation({
  ...named('Reserve threshold price'),
  ...CITED,
  unit: '$/MWh',
  inputs: {
    heatRate: quantity({
      title: 'Forward reserve heat rate',
      description: 'Fixed for each service period.',
      unit: 'MMBtu/MWh',
      by: [],
      grain: 'standing',
    }),
    gas: fuelIndex('Forward reserve gas index'),
    oil: fuelIndex('Forward reserve oil index'),
  },
  formula: 'heatRate × min(gas, oil), to the cent',
  compute: ({ heatRate, gas, oil }) => heatRate.times(min(gas, oil)).round(2),
});

const RAMP_RATE = quantity({
  title: 'Forward reserve ramp rate',
  description: 'How fast an on-line asset can respond.',
  unit: 'MW/min',
  least: 0,
  ...HOURLY,
});

export const RAMP_CAPABILITY = byProduct((product) =>
  calculation({
    ...named(`${product} ramp capability`),
    ...CITED,
    unit: 'MW',
    inputs: { rampRate: RAMP_RATE },
    formula: `rampRate × ${MINUTES[product]}`,
    compute: ({ rampRate }) => rampRate.times(MINUTES[product]),
  }),
);

export const METHODS = ['ONLINE', 'OFFLINE', 'NONE'] as const;

const METHOD = choice({
  title: 'Forward reserve calculation method',
  description: 'Whether the asset is on line, off line or unable to qualify.',
  choices: METHODS,
  ...HOURLY,
});

const QUALIFYING_MW = hourlyMw(
  'Forward reserve qualifying MW',
  'What qualifies before response time is considered.',
  ASSET,
);

/**
 * The report's description takes TMNSR off the TMOR figure here and again at delivery. The ISO's
 * own figures take it off only at delivery.
 */
export const QUALIFYING = byProduct((product) =>
  calculation({
    ...named(`${product} qualifying`),
    ...CITED,
    unit: 'MW',
    inputs: {
      qualifying: QUALIFYING_MW,
      method: METHOD,
      assetType: ASSET_TYPE,
      claim: hourlyMw(
        `Reserve claim ${MINUTES[product]}`,
        `Claimed capability in ${MINUTES[product]} minutes.`,
        ASSET,
      ),
      rampCapability: RAMP_CAPABILITY[product],
    },
    formula: 'min(qualifying, claim if OFFLINE or a LOAD, else rampCapability); 0 if NONE',
    compute({ qualifying, method, assetType, claim, rampCapability }, show) {
      if (method === 'NONE') return ZERO;
      const claimed = method === 'OFFLINE' || assetType === 'LOAD';
      return min(qualifying, show('limit', claimed ? claim : rampCapability)).round(MW_PLACES);
    },
  }),
);

export const OUTAGE_EXEMPTION = calculation({
  ...named('Reserve outage exemption'),
  ...CITED,
  unit: 'MW',
  inputs: {
    approved: hourlyMw('Approved outage MW', 'Scheduled maintenance that the ISO approved.', ASSET),
    fastStart: flag({
      title: 'Fast start generator',
      description: 'Whether the asset is one.',
      by: ASSET,
      grain: 'standing',
    }),
    seasonalCapability: optional(
      quantity({
        title: 'Seasonal claimed capability',
        description: 'Needed for a fast start generator.',
        unit: 'MW',
        by: ASSET,
        grain: 'standing',
      }),
    ),
    rampCapability: RAMP_CAPABILITY.TMOR,
  },
  formula: 'min(approved, seasonalCapability if fastStart, else rampCapability)',
  compute({ approved, fastStart, seasonalCapability, rampCapability }) {
    const limit = fastStart ? seasonalCapability : rampCapability;
    if (!limit) refuse('A fast start generator needs its seasonal claimed capability. Give it.');
    return min(approved, limit).round(MW_PLACES);
  },
});

const SALE = [...ASSET, 'sale'];
const saleFlag = (title: string, description: string) =>
  flag({ title, description, ...HOURLY, by: SALE });

export const EXTERNAL_SALES = calculation({
  ...named('Reserve external sales'),
  ...CITED,
  unit: 'MW',
  by: ASSET,
  inputs: {
    sales: list({
      mw: hourlyMw('Backed sale MW', 'An external sale that the asset backs.', SALE),
      own: saleFlag('Backed sale is own', 'The participant submitted it.'),
      adjacent: saleFlag('Backed sale is adjacent', "Its node adjoins the asset's load zone."),
      secondContingency: saleFlag(
        'Backed sale is second contingency',
        'It is flagged as a local second contingency commitment.',
      ),
    }),
  },
  formula: 'Σ mw of the sales that are own, adjacent and secondContingency',
  compute: ({ sales }) =>
    sum(sales.filter((s) => s.own && s.adjacent && s.secondContingency).map(({ mw }) => mw)),
});
