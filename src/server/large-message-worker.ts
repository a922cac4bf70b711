// Parses and validates large messages against a snapshot of the store. It writes nothing.
import { parentPort, workerData } from 'node:worker_threads';
import { readRegistry } from '../formats/registry/read-registry.ts';
import type { BookReader, Owner } from '../market/book.ts';
import type { Finding } from '../market/finding.ts';
import { Refusal, reportable } from '../market/refusal.ts';
import type { Registry, User } from '../market/registry.ts';
import type { Instant } from '../market/time.ts';
import { unpack, type Payload } from '../soap/unpack.ts';
import { Store } from '../store/store.ts';
import { ruleOn, type Ruling } from './ruling.ts';

export interface Task extends Payload {
  user: User;
  receivedAt: Instant;
  hasKey: boolean;
}

/** The ruling stands as long as what it rests on has not changed. */
export interface Provisional {
  ruling: Ruling;
  basis: { registryVersion: number; lastChange: number; owners: Owner[] };
}

export type Outcome = Provisional | { refusal: Finding[] };

const store = await Store.open(workerData as string, { readOnly: true });
let known: { version: number; registry: Registry } | undefined;

async function judge(task: Task): Promise<Outcome> {
  const request = await unpack(task);
  return store.transact(async (ledger) => {
    const version = await ledger.registryVersion();
    if (known?.version !== version)
      known = { version, registry: readRegistry(await ledger.registrySource()) };
    const { registry } = known;
    const owners: Owner[] = [];
    const reader: BookReader = {
      read(selectors, before) {
        owners.push(...selectors.map(({ owner }) => owner));
        return ledger.read(selectors, before);
      },
    };
    const visitor = { registry, user: registry.userNow(task.user), receivedAt: task.receivedAt };
    const ruling = await ruleOn(request, visitor, reader, task.hasKey);
    return {
      ruling,
      basis: { registryVersion: version, lastChange: await ledger.lastChange(), owners },
    };
  });
}

// Any other failure ends the worker, and the gateway hears of it.
parentPort?.on('message', (task: Task) => {
  void judge(task)
    .catch((error: unknown) => {
      if (error instanceof Refusal) return { refusal: reportable(error.findings) };
      throw error;
    })
    .then((outcome) => parentPort?.postMessage(outcome));
});
