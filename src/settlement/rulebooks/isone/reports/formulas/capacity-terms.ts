// What the formulas for actual capacity provided have in common.
import { calculation, flag, quantity } from '../../../../define/index.ts';

export const FIRST_CAPACITY_DAY = '2018-06-01';

export const cited = (section: string) => ({
  source: `ISO New England, Forward Capacity Market Pay for Performance Actual Capacity Provided Report (SD_FCMPFPACP), Rev 2, ${section}`,
  from: FIRST_CAPACITY_DAY,
});

export const ZONE = ['participant', 'capacity zone'];
export const RESOURCE = [...ZONE, 'resource'];

/** Values exist only for the intervals of a scarcity condition. */
const IN_SCARCITY = { grain: '5min', coverage: 'sparse' } as const;

export const intervalMw = (title: string, description: string, by: readonly string[]) =>
  quantity({ title, description, unit: 'MW', by, ...IN_SCARCITY });

export const intervalFlag = (title: string, description: string, by: readonly string[]) =>
  flag({ title, description, by, ...IN_SCARCITY });

export type Condition = 'Minimum Total' | 'Ten-Minute' | 'Zonal';

const shortOf = (title: string, requirement: string) =>
  intervalFlag(title, `The ${requirement} requirement sets the reserve price.`, ['capacity zone']);

export const CONDITION = calculation({
  id: 'scarcity-condition',
  title: 'Capacity scarcity condition type',
  ...cited('Generating Resources'),
  unit: 'text',
  inputs: {
    minimumTotal: shortOf('Minimum total scarcity', "system's minimum total"),
    tenMinute: shortOf('Ten-minute scarcity', "system's ten-minute"),
    zonal: shortOf('Zonal scarcity', "zone's own"),
  },
  formula: 'the first that holds of minimumTotal, tenMinute and zonal',
  compute({ minimumTotal, tenMinute, zonal }): Condition | undefined {
    if (minimumTotal) return 'Minimum Total';
    if (tenMinute) return 'Ten-Minute';
    return zonal ? 'Zonal' : undefined;
  },
});
