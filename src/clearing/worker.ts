import { parentPort, workerData } from 'node:worker_threads';
import type { Problem, Progress, Solution } from './problem.ts';
import { solve } from './solve.ts';

export type WorkerMessage = { progress: Progress } | { solution: Solution };

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

post({ solution: await solve(workerData as Problem, (progress) => post({ progress })) });
