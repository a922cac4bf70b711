// The tables behind an actual capacity provided report.
import { CONDITION, type Condition } from '../formulas/capacity-terms.ts';
import { groupBy } from '../group-by.ts';
import * as layout from '../layout/capacity.ts';
import { choice, flag, lossFactor, mw, unsigned } from '../layout/fields.ts';
import { hourEndingOf } from '../layout/labels.ts';
import { HEADING, monthly, requireHour, requireMonth, sortedBy } from './heading.ts';
import { blankable, fail, NO_MORE, required, type InputFolder } from './input-folder.ts';

const { ASSET, RESOURCE, WHEN, ZONE } = layout;
const { assetId } = ASSET;
const { resourceId } = RESOURCE;
const { zoneId } = ZONE;

export const PASSIVE_TYPES = [
  'On-Peak Demand Capacity Resource',
  'Seasonal Peak Demand Capacity Resource',
] as const;

const RESOURCE_TYPES = ['Generating', 'Import', 'Active Demand', ...PASSIVE_TYPES] as const;

/** The kinds of resource to which each kind of asset can belong. */
const MEMBERSHIP = {
  Generator: ['Generating'],
  'Demand Response': ['Active Demand'],
  'Distributed Generation': PASSIVE_TYPES,
  'Energy Efficiency': PASSIVE_TYPES,
  'Load Management': PASSIVE_TYPES,
};

export const OBLIGATION = unsigned(layout.IMPORT_RESOURCES.obligation);

export const DEMAND = {
  reduction: mw('Load Reduction'),
  netSupply: mw('Net Supply'),
  reserve: unsigned(layout.DEMAND_RESPONSE_RESOURCES.reserve),
  output: unsigned(mw('DG Output')),
  facilityNetSupply: mw('Facility Net Supply'),
  facilityOutput: unsigned(mw('Facility DG Output')),
  peakHour: flag('Peak Hour'),
};

function readRegisters(folder: InputFolder) {
  const zones = folder.table('zones', {
    key: { zoneId },
    needed: { zoneName: ZONE.zoneName },
    more: NO_MORE,
  });
  const resources = folder.table('resources', {
    key: { resourceId },
    needed: {
      resourceName: RESOURCE.resourceName,
      resourceType: choice('Resource Type', RESOURCE_TYPES, {
        'On-Peak Demand Capacity Resource': ['On-Peak'],
        'Seasonal Peak Demand Capacity Resource': ['Seasonal Peak'],
      }),
      zoneId,
    },
    more: blankable({ obligation: OBLIGATION }),
  });
  const assetTypes = Object.keys(MEMBERSHIP) as (keyof typeof MEMBERSHIP)[];
  const assets = folder.table('assets', {
    key: { assetId },
    needed: { assetName: ASSET.assetName, assetType: choice('Asset Type', assetTypes), zoneId },
    more: blankable({ resourceId }),
  });
  for (const entry of [...resources.all, ...assets.all]) zones.need(entry, entry);
  return { zones, resources, assets };
}

function readIntervals(folder: InputFolder) {
  const { metered, external, limited, energy } = layout.GENERATING_ASSETS;
  const { interfaceId, interfaceName, nodeId, scheduleId, direction, scheduled } =
    layout.EXTERNAL_TRANSACTIONS;
  const designation = (product: string) => unsigned(mw(`${product} Designation MW`));
  return {
    scarcity: folder.list('scarcity', { ...WHEN, condition: layout.CONDITION_TYPE }, { zoneId }),
    generation: folder.table('generation', {
      key: { ...WHEN, assetId },
      needed: {
        tmsr: designation('TMSR'),
        tmnsr: designation('TMNSR'),
        tmor: designation('TMOR'),
        metered,
        external,
        limited,
      },
      more: blankable({ capped: energy }),
    }),
    demand: folder.table('demand', {
      key: { ...WHEN, assetId },
      needed: { lossFactor: lossFactor('Loss Factor') },
      more: blankable(DEMAND),
    }),
    transactions: folder.table('transactions', {
      key: { ...WHEN, scheduleId },
      needed: { zoneId, interfaceId, interfaceName, nodeId, direction, mw: unsigned(scheduled) },
      more: blankable({ resourceId }),
    }),
  };
}

export function readCapacityInputs(folder: InputFolder) {
  const heading = monthly(folder.single('heading', HEADING, {}));
  const inputs = { heading, ...readRegisters(folder), ...readIntervals(folder) };
  const { zones, resources, assets, scarcity, generation, demand, transactions } = inputs;

  const requireMember = (
    entry: (typeof assets.all | typeof transactions.all)[number],
    types: readonly string[],
  ) => {
    if (entry.resourceId === undefined) return;
    const resource = resources.need({ resourceId: entry.resourceId }, entry);
    if (types.includes(resource.resourceType) && resource.zoneId === entry.zoneId) return;
    fail(
      entry,
      `Resource ${resource.resourceId} is of type ${resource.resourceType}, in zone ${resource.zoneId}. Name one of type ${types.join(' or ')}, in zone ${entry.zoneId}.`,
    );
  };
  for (const asset of assets.all) {
    const types = MEMBERSHIP[asset.assetType];
    if (types === PASSIVE_TYPES) required(asset.resourceId, resourceId, asset, 'a passive asset');
    requireMember(asset, types);
  }
  for (const entry of transactions.all) {
    zones.need(entry, entry);
    requireMember(entry, ['Import']);
  }
  for (const entry of scarcity.filter(({ condition }) => condition === 'Zonal')) {
    zones.need({ zoneId: required(entry.zoneId, zoneId, entry, 'a zonal condition') }, entry);
  }
  for (const entry of [...generation.all, ...demand.all]) assets.need(entry, entry);
  for (const entry of [...scarcity, ...generation.all, ...demand.all, ...transactions.all]) {
    requireMonth(entry, heading);
    requireHour(entry, entry.day, hourEndingOf(entry.interval));
  }
  return inputs;
}

export type CapacityInputs = ReturnType<typeof readCapacityInputs>;

export const timeOf = ({ day, interval }: { day: string; interval: string }) =>
  `${day} ${hourEndingOf(interval)} ${interval}`;

/** Each zone and interval that is in a scarcity condition, in order of time. */
export function scarceZones({ scarcity, zones }: CapacityInputs) {
  const times = groupBy(
    sortedBy(scarcity, (entry) => [timeOf(entry)]),
    timeOf,
  );
  return [...times.values()].flatMap((declared) =>
    sortedBy(zones.all, (zone) => [zone.zoneId]).flatMap(({ zoneId, zoneName }) => {
      const holds = (type: Condition) => declared.filter(({ condition }) => condition === type);
      const condition = CONDITION.compute({
        minimumTotal: holds('Minimum Total').length > 0,
        tenMinute: holds('Ten-Minute').length > 0,
        zonal: holds('Zonal').some((entry) => entry.zoneId === zoneId),
      });
      const [entry] = condition ? holds(condition) : [];
      return entry ? { ...entry, hour: hourEndingOf(entry.interval), zoneId, zoneName } : [];
    }),
  );
}

export type ScarceZone = ReturnType<typeof scarceZones>[number];
