export default {
  roots: ['<rootDir>/test'],
  testPathIgnorePatterns: ['<rootDir>/test/(interop|package|console|faults)/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  maxWorkers: '100%',
  // A worker keeps every suite's modules, and would grow to 1.5 GB.
  workerIdleMemoryLimit: '400MB',
  testTimeout: 60_000,
};
