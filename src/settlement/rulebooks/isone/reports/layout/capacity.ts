// The columns of the actual capacity provided report, SD_FCMPFPACP, section by section.
import { choice, flag, hourEnding, id, mw, text, TRADING_DATE } from './fields.ts';
import { INTERVAL } from './labels.ts';

export const WHEN = { day: TRADING_DATE, interval: INTERVAL };
export const CONDITION_TYPE = choice('Capacity Scarcity Condition Type', [
  'Minimum Total',
  'Ten-Minute',
  'Zonal',
]);
export const ASSET = { assetId: id('Asset ID'), assetName: text('Asset Name') };
export const RESOURCE = { resourceId: id('Resource ID'), resourceName: text('Resource Name') };
export const ZONE = { zoneId: id('Capacity Zone ID'), zoneName: text('Capacity Zone Name') };

const SCARCITY = { ...WHEN, hour: hourEnding('Hour End'), condition: CONDITION_TYPE };
const resourceType = text('Resource Subtype');
const provided = mw('Actual Capacity Provided');
const reserve = mw('Real-Time Reserve Designation MW');
const delivered = mw('Net Energy Delivered');
const scheduled = mw('Scheduled MW');
const DEMAND_RESPONSE = { reserve, energy: mw('Capacity Provided'), provided };

export const GENERATING_RESOURCES = {
  ...SCARCITY,
  ...RESOURCE,
  ...ZONE,
  energy: mw('Resource Energy Quantity MW'),
  external: mw('Resource Real-Time External Transaction MW'),
  reserve: mw('Resource Real-Time Reserve Designation MW'),
  provided,
};

export const IMPORT_RESOURCES = {
  ...SCARCITY,
  ...RESOURCE,
  ...ZONE,
  delivered,
  obligation: mw('Capacity Supply Obligation'),
  totalObligation: mw('Participant Capacity Supply Obligation'),
  provided,
};

export const PASSIVE_RESOURCES = { ...SCARCITY, ...RESOURCE, resourceType, ...ZONE, provided };

export const ACTIVE_RESOURCES = { ...SCARCITY, ...RESOURCE, ...ZONE, ...DEMAND_RESPONSE };

export const DEMAND_RESPONSE_RESOURCES = {
  ...SCARCITY,
  ...ASSET,
  ...RESOURCE,
  ...ZONE,
  ...DEMAND_RESPONSE,
};

export const GENERATING_ASSETS = {
  ...SCARCITY,
  ...ASSET,
  ...RESOURCE,
  ...ZONE,
  reserve,
  metered: mw('Energy Quantity MW'),
  external: mw('Real-Time External Transaction Scheduled MW'),
  limited: flag('Asset Limited by Transmission Constraint Flag'),
  energy: mw('Adjusted Energy Quantity MW'),
  provided,
};

export const NON_CAPACITY_IMPORTS = {
  ...SCARCITY,
  scheduleId: id('Schedule ID'),
  ...ZONE,
  delivered,
  scheduled,
  totalImported: mw('Total Positive Scheduled MW'),
  provided,
};

export const PASSIVE_ASSETS = {
  ...SCARCITY,
  ...ASSET,
  assetType: text('Load Reduction Method'),
  ...RESOURCE,
  resourceType,
  ...ZONE,
  offPeakReduction: mw('Average Hourly Load Reduction'),
  netSupply: mw('Net Supply'),
  reduction: mw('Load Reduction'),
  provided,
};

export const EXTERNAL_TRANSACTIONS = {
  ...SCARCITY,
  ...ZONE,
  interfaceId: id('External Interface ID'),
  interfaceName: text('External Interface Name'),
  nodeId: id('External Node ID'),
  scheduleId: id('External Schedule ID'),
  direction: choice('Direction', ['Import', 'Export']),
  scheduled,
};
