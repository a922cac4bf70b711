// Works out the rows of a reserve asset detail report.
import { sum, ZERO } from '../../../../exact.ts';
import { apply } from '../formulas/apply.ts';
import * as activation from '../formulas/reserve-activation.ts';
import { CREDITS } from '../formulas/reserve-credits.ts';
import * as delivery from '../formulas/reserve-delivery.ts';
import * as qualifying from '../formulas/reserve-qualifying.ts';
import { byProduct, byRealTimeProduct } from '../formulas/reserve-terms.ts';
import { groupBy } from '../group-by.ts';
import { hourEndingOf, intervalsOf } from '../layout/labels.ts';
import { breadthOf, MARKET, OFFER } from '../layout/reserve.ts';
import { sortedBy } from './heading.ts';
import { at, fail, required } from './input-folder.ts';
import type { ReserveInputs as Inputs } from './reserve-inputs.ts';

type Entry<Name extends Exclude<keyof Inputs, 'heading' | 'parameters'>> =
  Inputs[Name]['all'][number];

const assetHourOf = ({ hour, assetId }: { hour: string; assetId: number }) => `${hour} ${assetId}`;

function qualify(inputs: Inputs, entry: Entry<'hours'>, sales: Entry<'sales'>[]) {
  const asset = inputs.assets.need(entry, entry);
  const { offer } = entry;
  if (!offer) return undefined;
  const products = byProduct((product) => {
    const limits = {
      claim: offer[product],
      rampCapability: apply(qualifying.RAMP_CAPABILITY[product], offer),
    };
    const terms = { ...offer, ...limits, assetType: asset.assetType };
    return { ...limits, qualifying: apply(qualifying.QUALIFYING[product], terms) };
  });
  const outage = { ...asset, ...offer, rampCapability: products.TMOR.rampCapability };
  return {
    ...offer,
    ...products,
    threshold: apply(qualifying.THRESHOLD_PRICE, inputs.parameters),
    exemption: at(asset, () => apply(qualifying.OUTAGE_EXEMPTION, outage)),
    sales: apply(qualifying.EXTERNAL_SALES, { sales }),
  };
}

function assetRow(inputs: Inputs, entry: Entry<'hours'>, sales: Entry<'sales'>[]) {
  return { ...inputs.assets.need(entry, entry), ...entry, offer: qualify(inputs, entry, sales) };
}

export type AssetRow = ReturnType<typeof assetRow>;

function obligationsOf(inputs: Inputs, entry: Entry<'assignments'>) {
  const intervals = intervalsOf(entry.hour).map((interval) =>
    inputs.obligations.need({ ...entry, interval }, entry),
  );
  return byProduct((product) => {
    const mean = (name: 'limit' | 'charged' | 'remaining') =>
      apply(delivery.OBLIGATION[product][name], {
        fiveMinuteTotal: sum(intervals.map((interval) => interval[product][name])),
      });
    return { limit: mean('limit'), charged: mean('charged'), remaining: mean('remaining') };
  });
}

function tightestFirst(inputs: Inputs, assignments: Entry<'assignments'>[]) {
  const zones = assignments.map((entry) => ({ entry, zone: inputs.zones.need(entry, entry) }));
  const levels = groupBy(zones, ({ zone }) => breadthOf(zone.zoneName));
  for (const [first, second] of levels.values()) {
    if (!first || !second) continue;
    fail(
      second.entry,
      `Neither of ${first.zone.zoneName} and ${second.zone.zoneName} is known to lie within the other, yet the asset serves both. Name the wider zone Connecticut or Rest Of System.`,
    );
  }
  return sortedBy(zones, ({ zone }) => [breadthOf(zone.zoneName)]);
}

function deliveryRows(inputs: Inputs, asset: AssetRow, assignments: Entry<'assignments'>[]) {
  const { share, assetType } = asset;
  const { lossFactor } = inputs.parameters;
  let usedInTighter = ZERO;
  let exemptInTighter = ZERO;
  return tightestFirst(inputs, assignments).map(({ entry, zone }) => {
    const offer = required(asset.offer, OFFER.method, asset, 'an hour with an assignment');
    const outage = { exemption: offer.exemption, exemptInTighter };
    const first = {
      ...entry.TMNSR,
      available: apply(delivery.TMNSR_AVAILABLE, { ...offer.TMNSR, usedInTighter }),
      exempt: apply(delivery.TMNSR_EXEMPT, { ...entry.TMNSR, ...outage }),
    };
    const tmnsrUsed = apply(delivery.USED.TMNSR, first);
    const second = {
      ...entry.TMOR,
      available: apply(delivery.TMOR_AVAILABLE, { ...offer.TMOR, usedInTighter, tmnsrUsed }),
      exempt: apply(delivery.TMOR_EXEMPT, { ...entry.TMOR, ...outage, tmnsrExempt: first.exempt }),
    };
    const obligations = obligationsOf(inputs, entry);
    const products = byProduct((product) => {
      const own = { TMNSR: first, TMOR: second }[product];
      const used = apply(delivery.USED[product], own);
      const terms = { ...own, used, assetType, lossFactor };
      const delivered = at(entry, () => apply(delivery.DELIVERED[product], terms));
      const owned = delivery.OWNED[product];
      return {
        ...terms,
        ...obligations[product],
        delivered,
        ownedDelivered: apply(owned.delivered, { mw: delivered, share }),
        ownedExempt: apply(owned.exempt, { mw: own.exempt, share }),
        ownedCharged: apply(owned.charged, { mw: obligations[product].charged, share }),
      };
    });
    usedInTighter = sum([usedInTighter, products.TMNSR.used, products.TMOR.used]);
    exemptInTighter = sum([exemptInTighter, first.exempt, second.exempt]);
    return { ...asset, ...zone, ...products };
  });
}

export type DeliveryRow = ReturnType<typeof deliveryRows>[number];

function activationRow(
  inputs: Inputs,
  entry: Entry<'activations'>,
  asset: AssetRow,
  deliveries: DeliveryRow[],
) {
  inputs.assignments.need(entry, entry);
  const zone = inputs.zones.need(entry, entry);
  const { lossFactor, deliveryHours, factor } = inputs.parameters;
  const { assetType, share } = asset;
  const lmp = required(asset.lmp, MARKET.lmp, asset, 'an hour with an activation');
  const called = byProduct((product) => {
    const { target, activated, targetReduction, activatedReduction, failed } = entry[product];
    const losses = { assetType, lossFactor };
    return at(entry, () => ({
      failed,
      delivered: sum(deliveries.map((each) => each[product].delivered)),
      target: apply(activation.TARGET[product], {
        ...losses,
        mw: target,
        reduction: targetReduction,
      }),
      activated: apply(activation.ACTIVATED[product], {
        ...losses,
        mw: activated,
        reduction: activatedReduction,
      }),
    }));
  });
  const tmnsrFailure = apply(activation.TMNSR_FAILURE, called.TMNSR);
  const earlier = { tmnsrFailure, tmnsrDelivered: called.TMNSR.delivered };
  const tmorFailure = apply(activation.TMOR_FAILURE, { ...called.TMOR, ...earlier });
  const products = byProduct((product) => {
    const clearingPrice = zone[product];
    const paymentRate = apply(activation.PAYMENT_RATE[product], { clearingPrice, deliveryHours });
    const terms = {
      failure: { TMNSR: tmnsrFailure, TMOR: tmorFailure }[product],
      paymentRate,
      penaltyRate: apply(activation.PENALTY_RATE[product], { lmp, paymentRate, factor }),
    };
    const penalty = apply(activation.PENALTY[product], terms);
    return {
      ...entry[product],
      ...terms,
      delivered: called[product].delivered,
      adjustedTarget: called[product].target,
      adjustedActivated: called[product].activated,
      penalty,
      ownedPenalty: apply(activation.OWNED_PENALTY[product], { penalty, share }).round(2),
    };
  });
  return { ...asset, ...zone, ...products };
}

export type ActivationRow = ReturnType<typeof activationRow>;

function creditRow(inputs: Inputs, asset: AssetRow, entry: Entry<'credits'>) {
  const all = intervalsOf(asset.hour).map((interval) =>
    inputs.credits.need({ ...entry, interval }, entry),
  );
  const products = byRealTimeProduct((product) => {
    const intervals = all.map((interval) => ({ credit: interval[product] }));
    return {
      credit: apply(CREDITS[product].asset, { intervals }),
      ownedCredit: apply(CREDITS[product].owned, { intervals, share: asset.share }),
    };
  });
  return { ...asset, ...inputs.zones.need(entry, entry), ...products };
}

export type CreditRow = ReturnType<typeof creditRow>;

export function reserveRows(inputs: Inputs) {
  const sales = groupBy(inputs.sales.all, assetHourOf);
  const assignments = groupBy(inputs.assignments.all, assetHourOf);
  const activations = groupBy(inputs.activations.all, assetHourOf);
  const credits = groupBy(inputs.credits.all, ({ assetId, interval }) =>
    assetHourOf({ assetId, hour: hourEndingOf(interval) }),
  );
  return sortedBy(inputs.hours.all, ({ hour, assetId }) => [hour, assetId]).map((entry) => {
    const key = assetHourOf(entry);
    const asset = assetRow(inputs, entry, sales.get(key) ?? []);
    const deliveries = deliveryRows(inputs, asset, assignments.get(key) ?? []);
    const zones = groupBy(credits.get(key) ?? [], ({ zoneId }) => zoneId).values();
    return {
      asset,
      deliveries,
      activations: (activations.get(key) ?? []).map((each) =>
        activationRow(inputs, each, asset, deliveries),
      ),
      credits: [...zones].flatMap(([first]) => (first ? creditRow(inputs, asset, first) : [])),
    };
  });
}
