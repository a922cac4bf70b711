// What the reserve formulas have in common.
import {
  calculation,
  choice,
  quantity,
  refuse,
  ZERO,
  type Exact,
  type Source,
} from '../../../../define/index.ts';

/** Ten-minute non-spinning reserve, which is the dearer, and thirty-minute operating reserve. */
export const FORWARD_PRODUCTS = ['TMNSR', 'TMOR'] as const;
export type ForwardProduct = (typeof FORWARD_PRODUCTS)[number];

export const REAL_TIME_PRODUCTS = ['TMSR', ...FORWARD_PRODUCTS] as const;
export type RealTimeProduct = (typeof REAL_TIME_PRODUCTS)[number];

export function byProduct<T>(make: (product: ForwardProduct) => T): Record<ForwardProduct, T> {
  return { TMNSR: make('TMNSR'), TMOR: make('TMOR') };
}

export function byRealTimeProduct<T>(
  make: (product: RealTimeProduct) => T,
): Record<RealTimeProduct, T> {
  return { TMSR: make('TMSR'), ...byProduct(make) };
}

/** An ID and a title, from a title such as "TMOR payment rate". */
export const named = (title: string) => ({ id: title.toLowerCase().replaceAll(' ', '-'), title });

export const LAST_RESERVE_DAY = '2025-02-28';

export const cited = (section: string) => ({
  source: `ISO New England, Reserve Asset Detail Subaccount Report (SD_RSVASTDTLSUB), ${section} Section`,
  to: LAST_RESERVE_DAY,
});

/** The ISO rounds each MW column before the next is worked out from it. */
export const MW_PLACES = 3;

export const ASSET = ['participant', 'asset'];
export const ASSET_ZONE = [...ASSET, 'reserve zone'];

export const hourlyMw = (title: string, description: string, by: readonly string[]) =>
  quantity({ title, description, unit: 'MW', by, grain: 'hour', coverage: 'sparse' });

export const ASSET_TYPES = ['GENERATOR', 'LOAD', 'DEMAND RESPONSE RESOURCE'] as const;
export type AssetType = (typeof ASSET_TYPES)[number];

export const ASSET_TYPE = choice({
  title: 'Reserve asset type',
  description: 'LOAD is a dispatchable asset related demand.',
  choices: ASSET_TYPES,
  by: ASSET,
  grain: 'standing',
});

export const OWNERSHIP = quantity({
  title: 'Reserve ownership share',
  description: "The part of an asset's credits and charges that falls to the participant.",
  unit: '%',
  least: 0,
  by: ASSET,
  grain: 'standing',
});

export const POOL_LOSS_FACTOR = quantity({
  title: 'Pool distribution loss factor',
  description: 'The distribution losses that a demand reduction avoids, such as 0.08.',
  unit: 'ratio',
  least: 0,
  by: [],
  grain: 'standing',
});

interface Reduction {
  assetType: AssetType;
  reduction: Exact | undefined;
  lossFactor: Exact | undefined;
}

export function avoidedLosses({ assetType, reduction, lossFactor }: Reduction): Exact {
  if (assetType !== 'DEMAND RESPONSE RESOURCE') return ZERO;
  if (reduction && lossFactor) return reduction.times(lossFactor);
  return refuse(
    'A demand response resource needs the MW that come from demand reduction, and the pool distribution loss factor. Give both.',
  );
}

export const owned = (value: Exact, share: Exact) => value.times(share).div(100);

export function ownedMw(of: Source<Exact> & { title: string }) {
  return calculation({
    ...named(`${of.title} share`),
    ...cited('Forward Reserve'),
    unit: 'MW',
    inputs: { mw: of, share: OWNERSHIP },
    formula: 'mw × share / 100',
    compute: ({ mw, share }) => owned(mw, share),
  });
}
