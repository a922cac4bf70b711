import { readFileSync } from 'node:fs';
import type { Registry } from '../market/registry.ts';
import { packageFile } from '../package-files.ts';
import { submitter } from '../server/submitter.ts';
import type { Store } from '../store/store.ts';
import { demoSubmissions } from './offers.ts';

/** Inside the day-ahead window for the day that the samples are written for. */
export const DEMO_TIME = '2026-06-15T08:30:00-04:00';

export const demoRegistry = () => readFileSync(packageFile('samples/demo/registry.yaml'), 'utf8');

/** Submits the demo's offers two days before its clock, as any user would. */
export async function populateDemo(store: Store, registry: Registry): Promise<void> {
  const submit = submitter(store, registry, 'agent', Date.parse('2026-06-13T08:00:00-04:00'));
  for (const participant of registry.participants.values()) {
    for (const submission of demoSubmissions(registry, participant, [
      '2026-06-14',
      '2026-06-15',
      '2026-06-16',
    ])) {
      const [refused] = await submit(participant.name, submission);
      if (refused) throw new Error(`The demo's own offer was refused: ${refused}`);
    }
  }
}
