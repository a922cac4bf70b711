// Which folders each folder may import, besides itself. A submission travels one way.
const MAY_IMPORT = {
  'src/market': [],
  validators: ['src/market'],
  'src/soap': ['src/market', 'src/formats'],
  console: ['src/market', 'src/formats', 'src/operator'],
  'src/formats': ['src/market'],
  'src/access': ['src/market'],
  'src/store': ['src/market', 'src/formats'],
  'src/operations': ['src/market', 'src/formats', 'src/access', 'validators'],
  'src/clearing': ['src/market', 'src/store'],
  'src/import': ['src/market', 'src/formats', 'src/store', 'src/clearing', 'src/server'],
  'src/settlement': ['src/market', 'src/formats', 'src/store'],
  'src/credit': ['src/market', 'src/formats', 'src/store', 'src/settlement'],
  'src/operator': [
    ...['src/market', 'src/formats', 'src/soap', 'src/store', 'validators'],
    ...['src/check', 'src/clearing', 'src/settlement', 'src/credit'],
  ],
  'src/demo': [
    'src/market',
    'src/soap',
    'src/store',
    'src/server',
    'src/clearing',
    'src/settlement',
    'src/credit',
  ],
  'src/check': [
    'src/market',
    'src/formats',
    'src/soap',
    'src/operations',
    'src/store',
    'validators',
  ],
  'src/convert': ['src/market', 'src/formats', 'src/soap'],
  'src/sandbox': ['src/market', 'src/clearing', 'src/client', 'src/demo', 'src/server'],
  'src/conform': ['src/market', 'src/formats', 'src/soap', 'src/client', 'src/sandbox'],
  'src/client': ['src/market', 'src/formats', 'src/soap'],
  'src/server': [
    ...['src/market', 'src/formats', 'src/soap', 'src/access'],
    ...['src/operations', 'src/store', 'src/operator', 'src/clearing'],
  ],
};

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `imports-of-${folder}`,
      severity: 'error',
      from: { path: `^${folder}/` },
      to: { path: '^(src/[^/]+|validators)/', pathNot: `^(${[folder, ...allowed].join('|')})/` },
    })),
    {
      name: 'rules-and-vocabulary-do-no-io',
      severity: 'error',
      from: { path: '^(src/market|validators)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'settlement-core-knows-no-market',
      severity: 'error',
      from: { path: '^src/settlement/', pathNot: '^src/settlement/(rulebooks/|index)' },
      to: { path: '^src/settlement/rulebooks/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
