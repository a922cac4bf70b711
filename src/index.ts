export * from './check/index.ts';
export * from './client/index.ts';
export * from './sandbox/index.ts';
