import { parentPort } from 'node:worker_threads';
import { checkHere, type Plain } from '../soap/read-request.ts';

// Loads the schema before any message waits on it. The first, empty answer says that it has.
checkHere({ text: '<a/>', path: [] });
parentPort?.postMessage([]);
parentPort?.on('message', (batch: (Plain | undefined)[]) =>
  parentPort?.postMessage(batch.map(checkHere)),
);
