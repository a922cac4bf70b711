import type { OperationName } from '../market/request.ts';
import { demandBids } from './demand-bids.ts';
import type { OperationTable } from './operation.ts';
import { portfolios } from './portfolios.ts';
import { referenceData } from './reference-data.ts';
import { unitSchedules } from './schedules.ts';
import { subAccounts } from './subaccounts.ts';
import { unitOffers } from './unit-offers.ts';
import { units } from './units.ts';

export const OPERATIONS: Partial<OperationTable<OperationName>> = {
  ...referenceData,
  ...portfolios,
  ...subAccounts,
  ...demandBids,
  ...unitSchedules,
  ...unitOffers,
  ...units,
};
