import { Trust } from '../access/trust.ts';
import { clearDay } from '../clearing/clear-day.ts';
import { readRegistry } from '../formats/registry/read-registry.ts';
import { SandboxClock, type Clock, type ClockSetting } from '../market/clock.ts';
import type { Registry, User } from '../market/registry.ts';
import { ofDay } from '../market/results.ts';
import { addDays, dayOf, type Day } from '../market/time.ts';
import { UsageError } from '../market/usage-error.ts';
import { readTimeline, type Desk } from '../store/desk.ts';
import { DrainListener } from '../store/drain.ts';
import type { Ledger } from '../store/ledger.ts';
import type { SettingValues } from '../store/settings.ts';
import type { Store } from '../store/store.ts';
import { certifyUsers } from './credentials.ts';
import { Gateway } from './gateway.ts';

export interface LiveOptions {
  data: string;
  clock: Clock;
  /** Clears tomorrow by itself, once its market has closed. */
  autoClear?: boolean | undefined;
  onError: (error: unknown) => void;
}

const POLL_MILLISECONDS = 200;

/** A market as one gateway process sees it, kept in step with the other processes on its store. */
export class LiveMarket {
  readonly store: Store;
  readonly clock: Clock;
  readonly gateway: Gateway;
  #registry: { version: number; value: Registry };
  #trust: { version?: string | undefined; value: Trust } = { value: new Trust([]) };
  /** Called when the certificates have changed, before any command hears that they are taken up. */
  onCertificates: (() => void) | undefined;
  #isInTouch = true;
  readonly #options: LiveOptions;
  readonly #drain: DrainListener;
  readonly #stopping = new AbortController();
  #sharedClock: ClockSetting | undefined;
  #autoCleared: Day | undefined;
  #polling: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  private constructor(store: Store, version: number, registry: Registry, options: LiveOptions) {
    const { clock, onError } = options;
    this.store = store;
    this.clock = clock;
    this.#registry = { version, value: registry };
    this.#options = options;
    const sandbox = clock instanceof SandboxClock;
    this.gateway = new Gateway({
      registry: (ledger) => this.#registryIn(ledger),
      store,
      sandbox,
      onError,
    });
    this.#drain = new DrainListener(store, () => this.gateway.idle());
  }

  static async open(store: Store, options: LiveOptions): Promise<LiveMarket> {
    const market = await store.transact(async (ledger) => {
      if (!(options.clock instanceof SandboxClock)) await ledger.settings.remove('clock');
      // A sandbox's clock could reopen a closed gate.
      else if (await ledger.hasRealBids()) {
        throw new UsageError(
          'This market has confirmed real bids, so it cannot be a sandbox. Make another to test on.',
        );
      }
      const registry = readRegistry(await ledger.registrySource());
      return new LiveMarket(store, await ledger.registryVersion(), registry, options);
    });
    await market.#drain.answer(await market.sync());
    market.#pollSoon();
    return market;
  }

  /** Aborted when the gateway stops. */
  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  get registry(): Registry {
    return this.#registry.value;
  }

  get trust(): Trust {
    return this.#trust.value;
  }

  /** Whether it should be sent bids. */
  get isReady(): boolean {
    return this.#isInTouch && !this.signal.aborted;
  }

  async #registryIn(ledger: Ledger): Promise<Registry> {
    const version = await ledger.registryVersion();
    if (version !== this.#registry.version)
      this.#registry = { version, value: readRegistry(await ledger.registrySource()) };
    return this.registry;
  }

  certifyUsers(registry: Registry): Promise<void> {
    return certifyUsers(this.#options.data, this.store, registry);
  }

  holderOf(fingerprint: string): User | undefined {
    return this.registry.users.get(this.trust.userOf(fingerprint, Date.now()) ?? '');
  }

  deskOf(user: string): Desk {
    return { store: this.store, registry: this.registry, clock: this.clock, user };
  }

  /** Takes up the registry and certificates. Shares the clock if it was set here, or else takes the shared one. */
  sync(): Promise<Partial<SettingValues>> {
    return this.store.transact(async (ledger) => {
      const { settings } = ledger;
      await this.#registryIn(ledger);
      const all = await settings.all();
      if (all.moved) throw new Error('This market has moved to PostgreSQL.');
      if (all.certificates !== this.#trust.version) {
        this.#trust = {
          version: all.certificates,
          value: new Trust(await ledger.certificates.all()),
        };
        this.onCertificates?.();
      }
      const { clock } = this;
      if (!(clock instanceof SandboxClock)) return all;
      const wasSetHere = this.#sharedClock ? clock.setting !== this.#sharedClock : clock.isSet;
      if (all.clock && !wasSetHere) clock.setting = all.clock;
      this.#sharedClock = clock.setting;
      if (!all.clock || wasSetHere) await settings.set('clock', this.#sharedClock);
      return all;
    });
  }

  /** Stops what runs in the background. Requests are still answered until `close`. */
  stop(): void {
    this.#stopping.abort();
    clearTimeout(this.#timer);
  }

  async close(): Promise<void> {
    this.stop();
    await this.#polling;
    await this.gateway.close();
    await this.#drain.signOut().catch(this.#options.onError);
  }

  #pollSoon(): void {
    if (this.signal.aborted) return;
    this.#timer = setTimeout(() => {
      this.#polling = this.#poll()
        .catch((error: unknown) => {
          // Once for each outage, not five times a second.
          if (this.#isInTouch) this.#options.onError(error);
          this.#isInTouch = false;
        })
        .finally(() => this.#pollSoon());
    }, POLL_MILLISECONDS).unref();
  }

  async #poll(): Promise<void> {
    await this.#drain.answer(await this.sync());
    this.#isInTouch = true;
    const day = addDays(dayOf(this.clock.now()), 1);
    if (!this.#options.autoClear || this.#autoCleared === day || !(await this.#awaitsClearing(day)))
      return;
    this.#autoCleared = day;
    // Not awaited: clearing calls on this very loop to drain.
    clearDay(this.deskOf('auto-clear'), day, { signal: this.signal }).catch((error: unknown) => {
      if (!this.signal.aborted) this.#options.onError(error);
    });
  }

  #awaitsClearing(day: Day): Promise<boolean> {
    return this.store.transact(async (ledger) => {
      if (this.clock.now() < (await readTimeline(ledger, this.registry, day)).dayAheadClose)
        return false;
      const book = await ledger.read([
        { owner: 'market', kinds: ['SystemResults'], from: day, to: day },
      ]);
      return !book.record(ofDay('SystemResults', day));
    });
  }
}
