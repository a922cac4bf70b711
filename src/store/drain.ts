// Lets any process wait until every gateway has stored what it received before now.
// A gateway writes only when called on, so an idle market is never written to.
import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { SettingValues } from './settings.ts';
import type { Store } from './store.ts';

/** A gateway that has not even heard a call after this long was killed. */
const PRESUMED_DEAD_MILLISECONDS = 5000;
/** One that has heard it, and then died, is not waited for beyond this. */
const LONGEST_DRAIN_MILLISECONDS = 120_000;
const POLL_MILLISECONDS = 25;

type GatewayName = `gateway:${string}`;

export async function drainGateways(store: Store, signal?: AbortSignal): Promise<void> {
  const call = await store.transact(async ({ settings }) => {
    const next = ((await settings.all()).drain?.call ?? 0) + 1;
    await settings.set('drain', { call: next });
    return next;
  });
  const started = Date.now();
  for (;;) {
    const all = await store.transact(({ settings }) => settings.all());
    const behind = (
      Object.keys(all).filter((name) => name.startsWith('gateway:')) as GatewayName[]
    ).filter((name) => (all[name]?.met ?? call) < call);
    if (behind.length === 0) return;
    for (const name of behind) {
      const patience =
        (all[name]?.heard ?? 0) < call ? PRESUMED_DEAD_MILLISECONDS : LONGEST_DRAIN_MILLISECONDS;
      if (Date.now() - started > patience)
        await store.transact(({ settings }) => settings.remove(name));
    }
    await pause(POLL_MILLISECONDS, undefined, { signal });
  }
}

/** A gateway's side of it. `idle` resolves once the messages received so far are answered. */
export class DrainListener {
  readonly #name: GatewayName = `gateway:${randomUUID()}`;
  readonly #store: Store;
  readonly #idle: () => Promise<void>;

  constructor(store: Store, idle: () => Promise<void>) {
    this.#store = store;
    this.#idle = idle;
  }

  /** Also signs the gateway in, at its start or after it was wrongly presumed dead. */
  async answer(all: Partial<SettingValues>): Promise<void> {
    const heard = all.drain?.call ?? 0;
    const own = all[this.#name];
    if (own?.met === heard) return;
    const record = (met: number) =>
      this.#store.transact(({ settings }) => settings.set(this.#name, { heard, met }));
    await record(own?.met ?? -1);
    await this.#idle();
    await record(heard);
  }

  signOut(): Promise<void> {
    return this.#store.transact(({ settings }) => settings.remove(this.#name));
  }
}
