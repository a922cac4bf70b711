// Formulas over figures that no run has, which `bidgate calc` works out one at a time.
import {
  calculation,
  list,
  max,
  min,
  optional,
  refuse,
  sparse,
  sum,
  ZERO,
  type Exact,
} from '../../define/index.ts';
import { protocols, quarter, RTC, rtcb } from './terms.ts';

const given = (title: string, unit: string, ...by: string[]) =>
  sparse(...by).number(title, unit, '15min', title);
const dollars = (title: string) => given(title, '$');
const price = (title: string, ...by: string[]) => given(title, '$/MWh', ...by);

const meanOf = (values: readonly Exact[]) =>
  values.length ? sum(values).div(values.length) : undefined;
const lmps = (title: string, ...by: string[]) => list({ lmp: price(title, ...by) });
const meanLmp = (buses: readonly { lmp: Exact }[]) => meanOf(buses.map(({ lmp }) => lmp));

const PRICES = [
  calculation({
    id: 'rtlmp-dead-bus',
    title: 'LMP at a de-energized bus',
    source: protocols('6.6.1'),
    unit: '$/MWh',
    inputs: {
      lambda: price('System Lambda'),
      preset: optional(price('Preset LMP')),
      sameVoltage: lmps('LMP in the station, at its voltage', 'bus'),
      sameStation: lmps('LMP in the station', 'bus'),
    },
    formula:
      'the first there is of preset, the mean of sameVoltage, the mean of sameStation, and lambda',
    compute: ({ lambda, preset, sameVoltage, sameStation }) =>
      preset ?? meanLmp(sameVoltage) ?? meanLmp(sameStation) ?? lambda,
  }),
  calculation({
    id: 'rtlmp-combined-cycle',
    title: "LMP at a combined cycle train's node",
    source: protocols('6.6.1.1'),
    unit: '$/MWh',
    by: [],
    inputs: {
      units: list({
        lmp: price("A unit's LMP", 'unit'),
        mw: given('Its telemetered output, or with the train off-line, its HRL', 'MW', 'unit'),
      }),
    },
    formula: 'Σ lmp × mw / Σ mw',
    compute({ units }) {
      const all = sum(units.map(({ mw }) => mw));
      return all.isZero()
        ? refuse('The MW total zero.')
        : sum(units.map(({ lmp, mw }) => lmp.times(mw))).div(all);
    },
  }),
  calculation({
    id: 'hublmp',
    title: 'Hub LMP',
    source: protocols('6.6.1.5'),
    unit: '$/MWh',
    by: [],
    inputs: {
      energized: list({
        lmp: price('LMP at an energized bus', 'bus'),
        hubBus: given('The number of its hub bus', 'number', 'bus'),
      }),
      ercot345Bus: optional(price('LMP of the ERCOT Bus Average 345 kV Hub')),
    },
    formula: "the mean of each live hub bus's mean; with none, ercot345Bus, or 0",
    compute({ energized, ercot345Bus }) {
      const means = [...new Set(energized.map(({ hubBus }) => hubBus.toString()))].flatMap(
        (number) => meanLmp(energized.filter(({ hubBus }) => hubBus.eq(number))) ?? [],
      );
      return meanOf(means) ?? ercot345Bus ?? ZERO;
    },
  }),
  calculation({
    id: 'hublmp-ercot345',
    title: 'LMP of the ERCOT Hub Average',
    source: protocols('6.6.1.5'),
    unit: '$/MWh',
    inputs: {
      north: price('North Hub'),
      south: price('South Hub'),
      houston: price('Houston Hub'),
      west: price('West Hub'),
    },
    formula: '(north + south + houston + west) / 4',
    compute: (hubs) => sum(Object.values(hubs)).div(4),
  }),
];

const INTERVAL = {
  rtmg: given('Metered generation', 'MWh'),
  rtspp: price('Settlement Point Price'),
  other: dollars('The five RTREV, less VSSVARAMT, VSSEAMT and EMREAMT'),
};
const COMMITTED = {
  ...INTERVAL,
  lsl: given('Low Sustained Limit', 'MW'),
  rteocost: price('Offer cost cap'),
};
const aboveLsl = ({ rtmg, lsl }: { rtmg: Exact; lsl: Exact }) => max(0, rtmg.minus(quarter(lsl)));
const perHour = (amount: Exact, hours: Exact) =>
  hours.gt(0) ? amount.div(hours) : refuse('The hours must be above zero.');
const ruc = { from: RTC, source: rtcb('reliability unit commitment'), unit: '$' };
const share = (title: string) => given(title, 'ratio');

const MAKE_WHOLE = [
  calculation({
    id: 'swmwamt',
    title: 'Switchable resource make-whole, each hour',
    from: RTC,
    source: rtcb('switchable generation'),
    unit: '$',
    inputs: {
      swcg: dollars('SWSUC + SWMEC + SWOC + SWAC + SWPSLR'),
      intervals: list(INTERVAL),
      swihr: given('Hours instructed', 'h'),
    },
    formula: '−max(0, swcg − max(0, Σ (rtspp × rtmg + other))) / swihr',
    compute: ({ swcg, intervals, swihr }) =>
      perHour(
        max(
          0,
          swcg.minus(
            max(0, sum(intervals.map(({ rtspp, rtmg, other }) => rtspp.times(rtmg).plus(other)))),
          ),
        ),
        swihr,
      ).neg(),
  }),
  calculation({
    id: 'rucexrr96',
    title: 'Revenue less cost above LSL, in a committed interval',
    ...ruc,
    inputs: { ...COMMITTED, rucfca: price('Fuel cost adder') },
    formula: '(rtspp − rteocost − rucfca) × max(0, rtmg − lsl / 4) + other',
    compute: (each) =>
      each.rtspp.minus(each.rteocost).minus(each.rucfca).times(aboveLsl(each)).plus(each.other),
  }),
  calculation({
    id: 'rucexrqc',
    title: 'Revenue less cost in clawback intervals',
    ...ruc,
    inputs: { intervals: list({ ...COMMITTED, mepr: price('Minimum-energy price') }) },
    formula:
      'max(0, Σ (rtspp × rtmg + other − mepr × min(rtmg, lsl / 4) − rteocost × max(0, rtmg − lsl / 4)))',
    compute: ({ intervals }) =>
      max(
        0,
        sum(
          intervals.map((each) =>
            each.rtspp
              .times(each.rtmg)
              .plus(each.other)
              .minus(each.mepr.times(min(each.rtmg, quarter(each.lsl))))
              .minus(each.rteocost.times(aboveLsl(each))),
          ),
        ),
      ),
  }),
  calculation({
    id: 'ruccbamt',
    title: 'Clawback, each committed hour',
    ...ruc,
    inputs: {
      rucmerev: dollars('Minimum-energy revenue'),
      rucexrr: dollars('Revenue less cost above LSL'),
      rucexrqc: dollars('The same in clawback intervals'),
      rucg: dollars('The guarantee'),
      ruchr: given('Hours committed', 'h'),
      added: list({
        rucmerev96: dollars("Minimum-energy revenue of a train's added capacity"),
        rucexrr96: dollars('Its revenue less cost above LSL'),
      }),
    },
    formula:
      'max(0, rucmerev + rucexrr + rucexrqc − RUCACREV − rucg) / ruchr, where RUCACREV = max(0, Σ rucmerev96 + max(0, Σ rucexrr96))',
    compute({ rucmerev, rucexrr, rucexrqc, rucg, ruchr, added }, show) {
      const rucacrev = show(
        'RUCACREV',
        max(
          0,
          sum(added.map((each) => each.rucmerev96)).plus(
            max(0, sum(added.map((each) => each.rucexrr96))),
          ),
        ),
      );
      return perHour(max(0, sum([rucmerev, rucexrr, rucexrqc]).minus(rucacrev).minus(rucg)), ruchr);
    },
  }),
  calculation({
    id: 'mmars',
    title: "A counter-party's share of default uplift",
    from: RTC,
    source: rtcb('default uplift'),
    unit: 'ratio',
    by: [],
    inputs: {
      mmatot: given('MMA of all counter-parties', 'MWh'),
      activities: list({ mwh: given('One of the ten activity totals', 'MWh', 'activity') }),
    },
    formula: 'the largest mwh / mmatot',
    compute: ({ mmatot, activities }, show) =>
      mmatot.gt(0)
        ? show(
            'MMA',
            activities.reduce((most, { mwh }) => max(most, mwh), ZERO),
          ).div(mmatot)
        : refuse('mmatot must be above zero.'),
  }),
  calculation({
    id: 'lartmsamt',
    title: 'Cost of a market suspension',
    from: RTC,
    source: rtcb('market suspension'),
    unit: '$',
    inputs: {
      startUp: dollars('Σ (MSSUC + MSSUCADJ)'),
      standby: dollars('Σ (RMRSBAMTTOT + BSSAMTTOT)'),
      rtmslrs: share('Share of load before the suspension'),
      msmwamttot: dollars('Make-whole payments'),
      energy: dollars('MSDCIMPAMTTOT + MSBLTRAMTTOT + Σ RMREAMTTOT'),
      amrtslrs: share('Share of load during it, without storage'),
    },
    formula: '−((startUp + standby) × rtmslrs + (msmwamttot − startUp + energy) × amrtslrs)',
    compute: ({ startUp, standby, rtmslrs, msmwamttot, energy, amrtslrs }) =>
      startUp
        .plus(standby)
        .times(rtmslrs)
        .plus(msmwamttot.minus(startUp).plus(energy).times(amrtslrs))
        .neg(),
  }),
];

export const WORKSHEETS = [...PRICES, ...MAKE_WHOLE];
