// What the market stores. Submitted data is named after its message and keeps eMarket's field names.
import type * as M from './messages.generated.ts';

type Data<Element> = Omit<
  Element,
  'day' | 'ID' | 'ShortName' | 'ScheduleAvailable' | 'RampRateCap'
>;
type HourData<Element> = Omit<Element, 'time' | 'delete'>;
/** A set hour has every value but the claims, which only a capable asset has. */
type Complete<Element> = Required<Omit<HourData<Element>, Claim>> & Partial<Record<Claim, string>>;

export const CLAIMS = ['Claim10', 'Claim30'] as const;
export type Claim = (typeof CLAIMS)[number];

export type EnergyOffer = Required<HourData<M.ScheduleBidHourlyValues>>;
export type StartTimes = Required<HourData<M.ScheduleTimesHourlyValues>>;
export type ConsumptionBid = Data<M.ARDScheduleBid>;

export interface ScheduleNames {
  longName: string;
  shortName: string;
}

/** One list serves every type of portfolio with its name (4.4.1.2). */
export interface Portfolio {
  types: M.PortfolioTypeEnum[];
  assets: number[];
  nodes: number[];
}

/** Holds from its day until changed (3.4). */
export interface StandingValues {
  Unit: Data<M.AssetDefaults>;
  UnitRampRate: Data<M.UnitRampRate>;
  ScheduleBid: EnergyOffer;
  ScheduleDetail: Data<M.ScheduleDetail>;
  ScheduleSelection: Data<M.ScheduleAvailability>;
  ARD: Data<M.AssetDefaults>;
  ARDRampRate: Data<M.ARDRampRate>;
  ARDScheduleBid: ConsumptionBid;
  ARDScheduleDetail: Data<M.ARDScheduleDetail>;
  ARDScheduleSelection: Data<M.ScheduleAvailability>;
}

/** Holds for one hour; merged and deleted hour by hour (2.3.2). */
export interface HourlyValues {
  DemandBid: HourData<M.HourlyBid>;
  UnitHourly: Complete<M.UnitHourlyValues>;
  UnitRampRateHourly: HourData<M.RampRateHourlyValues>;
  ScheduleBidHourly: EnergyOffer;
  ScheduleTimesHourly: StartTimes;
  ARDHourly: Complete<M.ARDHourlyValues>;
  ARDRampRateHourly: HourData<M.RampRateHourlyValues>;
  ARDScheduleBidHourly: ConsumptionBid;
}

/** Holds until replaced or deleted. */
export interface RecordValues {
  Schedule: ScheduleNames;
  ARDSchedule: ScheduleNames;
  Portfolio: Portfolio;
}

export type Values = StandingValues & HourlyValues & RecordValues;
export type StandingKind = keyof StandingValues;
export type HourlyKind = keyof HourlyValues;
export type RecordKind = keyof RecordValues;
export type Kind = keyof Values;

export const UNIT_SCHEDULE_KINDS = [
  'ScheduleBid',
  'ScheduleBidHourly',
  'ScheduleDetail',
  'ScheduleSelection',
  'ScheduleTimesHourly',
] as const;
export const ARD_SCHEDULE_KINDS = [
  'ARDScheduleBid',
  'ARDScheduleBidHourly',
  'ARDScheduleDetail',
  'ARDScheduleSelection',
] as const;
/** Data that a message addresses by schedule ID rather than by asset ID. */
export const SCHEDULE_KINDS = [...UNIT_SCHEDULE_KINDS, ...ARD_SCHEDULE_KINDS] as const;

export const UNIT_KINDS = [
  'Unit',
  'UnitHourly',
  'UnitRampRate',
  'UnitRampRateHourly',
  ...UNIT_SCHEDULE_KINDS,
] as const;
export const ARD_KINDS = [
  'ARD',
  'ARDHourly',
  'ARDRampRate',
  'ARDRampRateHourly',
  ...ARD_SCHEDULE_KINDS,
] as const;

export type UnitKind = (typeof UNIT_KINDS)[number];
export type ArdKind = (typeof ARD_KINDS)[number];

export const HOURLY_KINDS = [
  'DemandBid',
  'UnitHourly',
  'UnitRampRateHourly',
  'ScheduleBidHourly',
  'ScheduleTimesHourly',
  'ARDHourly',
  'ARDRampRateHourly',
  'ARDScheduleBidHourly',
] as const;

/** All that a unit or ARD may change intraday. */
export const HOURLY_PRICE_KINDS = ['ScheduleBidHourly', 'ARDScheduleBidHourly'] as const;
export const OFFER_KINDS = ['ScheduleBid', 'ScheduleBidHourly'] as const;

export const STANDING_KINDS = [
  'Unit',
  'UnitRampRate',
  'ScheduleBid',
  'ScheduleDetail',
  'ScheduleSelection',
  'ARD',
  'ARDRampRate',
  'ARDScheduleBid',
  'ARDScheduleDetail',
  'ARDScheduleSelection',
] as const;

export function isOneOf<T extends string>(kinds: readonly T[], kind: string): kind is T {
  return (kinds as readonly string[]).includes(kind);
}

/** Units and ARDs have the same data under different names, which lets them share code. */
export const FAMILIES = {
  unit: {
    noun: 'unit',
    defaults: 'Unit',
    hourly: 'UnitHourly',
    schedule: 'Schedule',
    detail: 'ScheduleDetail',
    selection: 'ScheduleSelection',
    scheduleKinds: UNIT_SCHEDULE_KINDS,
  },
  ard: {
    noun: 'ARD',
    defaults: 'ARD',
    hourly: 'ARDHourly',
    schedule: 'ARDSchedule',
    detail: 'ARDScheduleDetail',
    selection: 'ARDScheduleSelection',
    scheduleKinds: ARD_SCHEDULE_KINDS,
  },
} as const;
