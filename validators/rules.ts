import * as energyDeadlines from './deadline/energy.ts';
import * as hours from './effective-date/hours.ts';
import * as standing from './effective-date/standing.ts';
import * as energyThresholds from './mitigation/energy.ts';
import * as feeThresholds from './mitigation/fees.ts';
import * as physicalThresholds from './mitigation/physical.ts';
import * as requiredClaims from './nillability/claims.ts';
import * as requiredValues from './nillability/required-values.ts';
import * as claims from './offer/claims.ts';
import * as demand from './offer/demand.ts';
import * as fuelBlends from './offer/fuel-blends.ts';
import * as limits from './offer/limits.ts';
import * as portfolios from './offer/portfolios.ts';
import * as prices from './offer/prices.ts';
import * as rampRates from './offer/ramp-rates.ts';
import * as schedules from './offer/schedules.ts';
import * as selfSchedules from './offer/self-schedules.ts';
import * as subAccounts from './offer/subaccounts.ts';
import * as times from './offer/times.ts';
import type { Rule } from './rule.ts';

const MODULES: Record<string, Rule>[] = [
  energyDeadlines,
  hours,
  standing,
  requiredValues,
  requiredClaims,
  schedules,
  demand,
  subAccounts,
  portfolios,
  prices,
  fuelBlends,
  limits,
  times,
  selfSchedules,
  claims,
  rampRates,
  feeThresholds,
  physicalThresholds,
  energyThresholds,
];

/** Every market rule. A rule module exports nothing else, so none can be left off the list. */
export const RULES: readonly Rule[] = MODULES.flatMap((rules) =>
  Object.values(rules).sort((a, b) => a.id.localeCompare(b.id)),
);
