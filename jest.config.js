export default {
  roots: ['<rootDir>/test'],
  testPathIgnorePatterns: ['<rootDir>/test/(interop|package|console|faults)/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  maxWorkers: '100%',
  testTimeout: 30_000,
};
