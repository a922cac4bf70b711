import { ofAsset, type Book } from './book.ts';
import { FAMILIES, type EnergyOffer, type StartTimes, type Values } from './kinds.ts';
import type { ResourceStatusEnum } from './messages.generated.ts';
import type { Unit } from './registry.ts';
import { ofSchedule, type ScheduledAsset } from './schedule.ts';
import { dayOf, type Instant } from './time.ts';

/** A part of an offer, and the transaction that put it in force. */
export interface Part<Value> {
  value: Value;
  transactionId?: number;
}

export type Limits = Pick<
  Values['ScheduleDetail'],
  'EmerMin' | 'EcoMin' | 'EcoMax' | 'RTHighOperLimit'
>;

/** A part is missing where nothing was ever submitted for it. */
export interface OfferInForce {
  prices?: Part<EnergyOffer>;
  limits?: Part<Limits>;
  times?: Part<StartTimes>;
  detail?: Part<Values['ScheduleDetail']>;
}

/** What an asset has until its participant submits defaults. */
export const INITIAL_DEFAULTS: Values['Unit'] = {
  Claim10: null,
  Claim30: null,
  DefaultStatus: 'Economic',
  RampRateDefault: '0',
};

export function statusInForce(
  book: Book,
  asset: ScheduledAsset,
  hour: Instant,
): Part<ResourceStatusEnum> {
  const family = FAMILIES[asset.kind];
  const override = book.hourly(ofAsset(family.hourly, asset), hour);
  if (override) return { ...override, value: override.value.ResourceStatus };
  const defaults = book.standing(ofAsset(family.defaults, asset), dayOf(hour));
  return { ...defaults, value: (defaults?.value ?? INITIAL_DEFAULTS).DefaultStatus };
}

/** A unit's offer under a schedule: the hour's override, else the standing data (chapter 7). */
export function offerInForce(book: Book, unit: Unit, id: number, hour: Instant): OfferInForce {
  const day = dayOf(hour);
  const detail = book.standing(ofSchedule('ScheduleDetail', id), day);
  return {
    prices:
      book.hourly(ofSchedule('ScheduleBidHourly', id), hour) ??
      book.standing(ofSchedule('ScheduleBid', id), day),
    limits: book.hourly(ofAsset('UnitHourly', unit), hour) ?? detail,
    times: book.hourly(ofSchedule('ScheduleTimesHourly', id), hour) ?? detail,
    detail,
  };
}
