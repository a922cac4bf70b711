import { adjuster } from '../../src/market/fuel-prices.ts';
import { OFFER_KINDS } from '../../src/market/kinds.ts';
import { byMW, exceeds, type Quantity } from '../../src/market/quantity.ts';
import { asThreshold, blendedReference } from '../../src/market/reference-levels.ts';
import type { CostReference } from '../../src/market/registry.ts';
import { valueRule } from '../rule.ts';
import { centsWithin, dollars } from '../wording.ts';

/** The reference price just above an output, or at it. The last block extends without end. */
function referenceAt({ energy }: CostReference, mw: Quantity, justAbove: boolean) {
  const block = energy.find((top) => (justAbove ? exceeds(top.mw, mw) : !exceeds(mw, top.mw)));
  return (block ?? energy.at(-1))?.price;
}

export const energyThreshold = valueRule({
  id: 'mitigation.energy',
  severity: 'warning',
  clause: '3.3; Market Rule 1, III.A.5.5.1.2',
  summary:
    'An energy block of $25 or more is above its reference by at most the lower of 300% and $100.',
  on: OFFER_KINDS,
  needs: ['registry'],
  check({ value, hour, item: { asset, day } }, market, report) {
    if (asset.reference.costs.size === 0) return;
    const parameters = market.registry.parametersOn(day);
    const adjusted = adjuster(market.before, asset, hour, market);
    const points = byMW(value.PriceCurve.PricePoint);
    for (const [index, point] of points.entries()) {
      if (exceeds(parameters.energyThresholdExemptBelow, point.price)) continue;
      // A step's price is asked from where the step starts; a sloped one only at its own point.
      const mw = value.UseOfferSlope ? point.MW : (points[index - 1]?.MW ?? '0');
      const reference = blendedReference(
        asset,
        point.FuelIndex,
        (costs) => referenceAt(costs, mw, !value.UseOfferSlope),
        adjusted,
      );
      if (!reference) continue;
      const share = reference.abs().times(parameters.energyThresholdPercent).div(100);
      const threshold = asThreshold(
        reference.plus(share.clamp(0, parameters.energyThresholdDollars)),
      );
      if (!exceeds(point.price, threshold)) continue;
      report(
        `${dollars(point.price)}/MWh up to ${point.MW} MW is above the threshold of ` +
          `${dollars(threshold)}, on a reference level of ${dollars(reference)}`,
        `The offer stands but may be mitigated; ${centsWithin(threshold)} or less is within it.`,
        point,
      );
    }
  },
});
