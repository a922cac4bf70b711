import { calculation, refuse, rulebook, version, type Source } from '../../define/index.ts';
import { AVGBP5M, AVGSP5M, DEVIATIONS, STORAGE_LEVEL } from './deviations.ts';
import { ENERGY, NMSAMTTOT } from './energy.ts';
import { INSTRUCTED, INSTRUCTIONS, VSSVAR } from './instructions.ts';
import { OVERRIDES } from './overrides.ts';
import { SERVICE_INPUTS, SERVICES } from './services.ts';
import { ZONAL_SHARES } from './shares.ts';
import { FIRST_DAY, protocols, RESOURCE_REGISTER, RTC } from './terms.ts';
import { PRESIDIO, TRANSFERS, VMEBLTP } from './transfers.ts';
import { WORKSHEETS } from './worksheets.ts';

const misdated = (over: readonly Source[], remedy: string) => ({
  source: protocols('6.6, under NPRR1010'),
  over,
  inputs: {},
  formula: 'none is for the other wording',
  compute: () => refuse(remedy),
});

/** What only the other wording reads must not go unbilled in silence. */
const WORDING_CHECK = calculation({
  id: 'wording-check',
  title: 'Inputs',
  unit: 'flag',
  by: [],
  grain: 'day',
  ...misdated(
    [AVGSP5M, STORAGE_LEVEL, ...SERVICE_INPUTS, ...INSTRUCTED],
    `Set points, storage deviation, ancillary services, and voltage and emergency payments are settled from ${RTC}.`,
  ),
  revisions: [
    version({
      from: RTC,
      ...misdated([AVGBP5M], `From ${RTC}, give "AVGSP5M" in place of "AVGBP5M".`),
    }),
  ],
});

export const ERCOT = rulebook({
  id: 'ercot',
  title: 'ERCOT',
  zone: 'America/Chicago',
  from: FIRST_DAY,
  positive: 'charged to the participant',
  dispatchWithin: '15min',
  registers: RESOURCE_REGISTER,
  roles: { source: 'point', sink: 'point' },
  parts: [
    {
      title: 'real time and ancillary services',
      // A site that has no resource would otherwise go unpaid in silence.
      checks: [NMSAMTTOT, WORDING_CHECK],
      charges: [...ENERGY, ...TRANSFERS, ...OVERRIDES, ...DEVIATIONS, ...SERVICES, ...INSTRUCTIONS],
    },
    { title: 'the Presidio transfer', given: [VMEBLTP], charges: PRESIDIO },
  ],
  formulas: [...ZONAL_SHARES, VSSVAR, ...WORKSHEETS],
});
