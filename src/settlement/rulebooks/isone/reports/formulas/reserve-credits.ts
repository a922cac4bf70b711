// Real-time reserve credits, which are earned by the five-minute interval and reported by the hour.
import { calculation, charge, list, quantity, sum } from '../../../../define/index.ts';
import { ASSET_ZONE, byRealTimeProduct, cited, named, owned, OWNERSHIP } from './reserve-terms.ts';

export const CREDITS = byRealTimeProduct((product) => {
  const hourly = { ...cited('Real-Time Hourly Reserve'), grain: 'hour' } as const;
  const intervals = list({
    credit: quantity({
      title: `Five-minute ${product} credit`,
      description: "The whole asset's credit for the interval.",
      unit: '$',
      by: ASSET_ZONE,
      grain: '5min',
      coverage: 'optional',
    }),
  });
  return {
    asset: calculation({
      ...named(`${product} asset credit`),
      ...hourly,
      unit: '$',
      inputs: { intervals },
      formula: 'Σ credit',
      compute: ({ intervals }) => sum(intervals.map(({ credit }) => credit)),
    }),
    owned: charge({
      ...named(`${product} real-time credit`),
      ...hourly,
      inputs: { intervals, share: OWNERSHIP },
      formula: 'Σ (credit × share / 100, to the cent)',
      compute: ({ intervals, share }) =>
        sum(intervals.map(({ credit }) => owned(credit, share).round(2))),
    }),
  };
});
