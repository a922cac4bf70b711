import { work } from '../in-worker.ts';
import { solve } from './solve.ts';

await work(solve);
