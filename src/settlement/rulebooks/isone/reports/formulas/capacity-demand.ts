// Actual capacity provided by demand resources. A reduction also counts the losses that it avoids.
import { calculation, min, quantity, total, ZERO, type Exact } from '../../../../define/index.ts';
import { cited, intervalFlag, intervalMw, RESOURCE } from './capacity-terms.ts';

const ASSET = [...RESOURCE, 'asset'];
const ACTIVE = { ...cited('Demand Response Resources'), unit: 'MW' };
const PASSIVE = { ...cited('Passive Demand Response Assets'), unit: 'MW' };

const LOSS_FACTOR = quantity({
  title: 'Transmission and distribution loss factor',
  description: 'The losses that a demand reduction avoids, such as 0.08.',
  unit: 'ratio',
  least: 0,
  by: [],
  grain: 'standing',
});

const grossedUp = (reduction: Exact, lossFactor: Exact) => reduction.times(lossFactor.plus(1));

export const RESPONSE_ENERGY = calculation({
  id: 'capacity-demand-response-energy',
  title: 'Capacity provided as energy by a demand response resource',
  ...ACTIVE,
  inputs: {
    reduction: intervalMw('Demand response reduction', 'Real-time demand reduction.', ASSET),
    netSupply: intervalMw('Demand response net supply', 'What it sent to the grid.', ASSET),
    lossFactor: LOSS_FACTOR,
  },
  formula: 'reduction × (1 + lossFactor) + netSupply',
  compute: ({ reduction, netSupply, lossFactor }) =>
    grossedUp(reduction, lossFactor).plus(netSupply),
});

export const DEMAND_RESPONSE = calculation({
  id: 'capacity-demand-response',
  title: 'Capacity provided by a demand response resource',
  ...ACTIVE,
  inputs: {
    energy: RESPONSE_ENERGY,
    reserve: intervalMw('Demand response reserve', 'Real-time reserve designation.', ASSET),
  },
  formula: 'energy + reserve',
  compute: ({ energy, reserve }) => energy.plus(reserve),
});

export const ACTIVE_RESOURCE = calculation({
  id: 'capacity-active-demand-resource',
  title: 'Capacity provided by an active demand capacity resource',
  ...cited('Active Demand Capacity Resources'),
  unit: 'MW',
  by: RESOURCE,
  inputs: { members: total(DEMAND_RESPONSE) },
  formula: 'Σ members',
  compute: ({ members }) => members,
});

const OUTPUT = intervalMw('Distributed generation output', "The asset's own.", ASSET);

export const NET_SUPPLY = calculation({
  id: 'capacity-distributed-net-supply',
  title: "A distributed generator's share of its facility's net supply",
  ...PASSIVE,
  inputs: {
    output: OUTPUT,
    facilityNetSupply: intervalMw('Facility net supply', 'What it sent to the grid.', ASSET),
    facilityOutput: intervalMw('Facility generation', 'Of all its generators.', ASSET),
  },
  formula: 'min(output, facilityNetSupply × output / facilityOutput) if it exports, else 0',
  compute: ({ output, facilityNetSupply, facilityOutput }) =>
    facilityNetSupply.gt(0) && facilityOutput.gt(0)
      ? min(output, facilityNetSupply.times(output).div(facilityOutput))
      : ZERO,
});

export const DISTRIBUTED_REDUCTION = calculation({
  id: 'capacity-distributed-reduction',
  title: "A distributed generator's load reduction",
  ...PASSIVE,
  inputs: { output: OUTPUT, netSupply: NET_SUPPLY },
  formula: 'output − netSupply',
  compute: ({ output, netSupply }) => output.minus(netSupply),
});

export const DISTRIBUTED_GENERATION = calculation({
  id: 'capacity-distributed-generation',
  title: 'Capacity provided by distributed generation',
  ...PASSIVE,
  inputs: { reduction: DISTRIBUTED_REDUCTION, netSupply: NET_SUPPLY, lossFactor: LOSS_FACTOR },
  formula: 'reduction × (1 + lossFactor) + netSupply',
  compute: ({ reduction, netSupply, lossFactor }) =>
    grossedUp(reduction, lossFactor).plus(netSupply),
});

export const LOAD_MANAGEMENT = calculation({
  id: 'capacity-load-management',
  title: 'Capacity provided by load management',
  ...PASSIVE,
  inputs: {
    reduction: intervalMw('Load management reduction', "The asset's own.", ASSET),
    lossFactor: LOSS_FACTOR,
  },
  formula: 'reduction × (1 + lossFactor)',
  compute: ({ reduction, lossFactor }) => grossedUp(reduction, lossFactor),
});

export const ENERGY_EFFICIENCY = calculation({
  id: 'capacity-energy-efficiency',
  title: 'Capacity provided by energy efficiency',
  ...PASSIVE,
  inputs: {
    reduction: intervalMw('Energy efficiency reduction', "The asset's own.", ASSET),
    peakHour: intervalFlag('Energy efficiency peak hour', "One of its resource's.", ASSET),
    lossFactor: LOSS_FACTOR,
  },
  formula: 'reduction × (1 + lossFactor) in a peakHour, else 0',
  compute: ({ reduction, peakHour, lossFactor }) =>
    peakHour ? grossedUp(reduction, lossFactor) : ZERO,
});

export const PASSIVE_RESOURCE = calculation({
  id: 'capacity-passive-demand-resource',
  title: 'Capacity provided by a passive demand resource',
  ...cited('Passive DR Resources'),
  unit: 'MW',
  by: RESOURCE,
  over: [DISTRIBUTED_GENERATION, LOAD_MANAGEMENT, ENERGY_EFFICIENCY],
  inputs: {
    generation: total(DISTRIBUTED_GENERATION),
    management: total(LOAD_MANAGEMENT),
    efficiency: total(ENERGY_EFFICIENCY),
  },
  formula: 'generation + management + efficiency',
  compute: ({ generation, management, efficiency }) => generation.plus(management).plus(efficiency),
});
