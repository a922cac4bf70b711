import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.ts';
import type { Problem, Progress, Solution } from './problem.ts';
import type { WorkerMessage } from './worker.ts';

export interface Watch {
  onProgress?: ((progress: Progress) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** Solves on another thread, so that bids are still stamped and answered meanwhile. */
export function solveInWorker(problem: Problem, { onProgress, signal }: Watch): Promise<Solution> {
  signal?.throwIfAborted();
  const worker = new Worker(packageFile('dist/src/clearing/worker.js'), {
    workerData: problem,
    execArgv: [],
  });
  const stop = () => void worker.terminate();
  signal?.addEventListener('abort', stop);
  return new Promise<Solution>((resolve, reject) => {
    worker
      .on('message', (message: WorkerMessage) => {
        if ('solution' in message) resolve(message.solution);
        else onProgress?.(message.progress);
      })
      .on('error', reject)
      .on('exit', () => reject(new Error('Clearing was stopped before it finished.')));
  }).finally(() => signal?.removeEventListener('abort', stop));
}
