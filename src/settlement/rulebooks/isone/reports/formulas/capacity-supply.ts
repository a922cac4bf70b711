// Actual capacity provided by generators and imports.
import {
  calculation,
  max,
  optional,
  refuse,
  sum,
  sumOf,
  total,
  ZERO,
  type Exact,
  type Source,
} from '../../../../define/index.ts';
import { cited, CONDITION, intervalFlag, intervalMw, RESOURCE, ZONE } from './capacity-terms.ts';

const GENERATOR = [...RESOURCE, 'asset'];
const OF_ASSETS = { ...cited('Generating Assets'), unit: 'MW' };

const designation = (product: string) =>
  intervalMw(`${product} designation`, 'Reserve quantity for settlement.', GENERATOR);

export const DESIGNATION = calculation({
  id: 'capacity-reserve-designation',
  title: "A generator's real-time reserve designation",
  ...OF_ASSETS,
  inputs: { tmsr: designation('TMSR'), tmnsr: designation('TMNSR'), tmor: designation('TMOR') },
  formula: 'tmsr + tmnsr + tmor',
  compute: ({ tmsr, tmnsr, tmor }) => sum([tmsr, tmnsr, tmor]),
});

export const ADJUSTED_ENERGY = calculation({
  id: 'capacity-adjusted-energy',
  title: "A generator's energy after transmission limits",
  ...OF_ASSETS,
  inputs: {
    energy: intervalMw('Scarcity energy', 'Metered quantity for settlement.', GENERATOR),
    limited: intervalFlag('Limited by transmission', 'A constraint capped it.', GENERATOR),
    capped: optional(intervalMw('Capped scarcity energy', 'What counts if so.', GENERATOR)),
  },
  formula: 'capped if limited, else energy',
  compute({ energy, limited, capped }) {
    if (!limited) return energy;
    return capped ?? refuse('An asset limited by transmission needs its adjusted energy. Give it.');
  },
});

const EXTERNAL = intervalMw('Scarcity external MW', 'A sale that it backs is negative.', GENERATOR);

const added = {
  formula: 'energy + external + reserve',
  compute: ({ energy, external, reserve }: Record<'energy' | 'external' | 'reserve', Exact>) =>
    sum([energy, external, reserve]),
};

export const GENERATING_ASSET = calculation({
  id: 'capacity-generating-asset',
  title: 'Capacity provided by a generating asset',
  ...OF_ASSETS,
  inputs: { energy: ADJUSTED_ENERGY, external: EXTERNAL, reserve: DESIGNATION },
  ...added,
});

export const GENERATING_RESOURCE = calculation({
  id: 'capacity-generating-resource',
  title: 'Capacity provided by a generating resource',
  ...cited('Generating Resources'),
  unit: 'MW',
  by: RESOURCE,
  inputs: {
    energy: total(ADJUSTED_ENERGY),
    external: total(EXTERNAL),
    reserve: total(DESIGNATION),
  },
  ...added,
});

/** A participant's total: over every zone in a system-wide condition, and one in a local one. */
function scoped(id: string, title: string, section: string, of: Source<Exact>, over: Source) {
  const { source } = cited(section);
  const everywhere = { id: `${id}-all-zones`, title: `${title}, in all zones`, source };
  return calculation({
    id,
    title,
    ...cited(section),
    unit: 'MW',
    by: ZONE,
    over: [over],
    inputs: {
      condition: CONDITION,
      inZone: total(of),
      inAllZones: total(sumOf({ ...everywhere, by: ['participant'], grain: '5min', of: [of] })),
    },
    formula: 'inZone if the condition is Zonal, else inAllZones',
    compute: ({ condition, inZone, inAllZones }) => (condition === 'Zonal' ? inZone : inAllZones),
  });
}

const prorated = (amount: Exact, part: Exact, whole: Exact) =>
  whole.isZero() ? ZERO : amount.times(part).div(whole);

const IMPORTS = 'Import Resources';
const OBLIGATION = intervalMw('Import capacity obligation', "The resource's own.", RESOURCE);

export const IMPORTS_DELIVERED = scoped(
  'capacity-imports-delivered',
  "Net energy delivered by a participant's import resources",
  IMPORTS,
  intervalMw('Import resource MW', 'Its real-time external transactions.', RESOURCE),
  OBLIGATION,
);

export const IMPORTS_OBLIGATION = scoped(
  'capacity-imports-obligation',
  "The obligation of a participant's import resources",
  IMPORTS,
  OBLIGATION,
  OBLIGATION,
);

export const IMPORT_RESOURCE = calculation({
  id: 'capacity-import-resource',
  title: 'Capacity provided by an import resource',
  ...cited(IMPORTS),
  unit: 'MW',
  inputs: {
    obligation: OBLIGATION,
    delivered: IMPORTS_DELIVERED,
    totalObligation: IMPORTS_OBLIGATION,
  },
  formula: 'delivered × obligation / totalObligation',
  compute: ({ obligation, delivered, totalObligation }) =>
    prorated(delivered, obligation, totalObligation),
});

const OTHERS = 'Non-Capacity Imports';
const SCHEDULED = intervalMw(
  'Non-capacity scheduled MW',
  'An external transaction with no import resource. An export is negative.',
  [...ZONE, 'schedule'],
);

export const SCHEDULED_IN = calculation({
  id: 'capacity-schedule-imported',
  title: 'The import in a non-capacity schedule',
  ...cited(OTHERS),
  unit: 'MW',
  inputs: { scheduled: SCHEDULED },
  formula: 'max(0, scheduled)',
  compute: ({ scheduled }) => max(0, scheduled),
});

export const SCHEDULES_NET = scoped(
  'capacity-schedules-net',
  "A participant's non-capacity imports less exports",
  OTHERS,
  SCHEDULED,
  SCHEDULED,
);

export const SCHEDULES_IN = scoped(
  'capacity-schedules-imported',
  "A participant's non-capacity imports",
  OTHERS,
  SCHEDULED_IN,
  SCHEDULED,
);

export const SCHEDULES_DELIVERED = calculation({
  id: 'capacity-schedules-delivered',
  title: "Net energy delivered by a participant's non-capacity imports",
  ...cited(OTHERS),
  unit: 'MW',
  inputs: { net: SCHEDULES_NET },
  formula: 'max(0, net)',
  compute: ({ net }) => max(0, net),
});

export const NON_CAPACITY_IMPORT = calculation({
  id: 'capacity-non-capacity-import',
  title: 'Capacity provided by an import without an obligation',
  ...cited(OTHERS),
  unit: 'MW',
  inputs: { imported: SCHEDULED_IN, delivered: SCHEDULES_DELIVERED, totalImported: SCHEDULES_IN },
  formula: 'delivered × imported / totalImported',
  compute: ({ imported, delivered, totalImported }) => prorated(delivered, imported, totalImported),
});
