import type { Kysely } from 'kysely';
import type { ClockSetting } from '../market/clock.ts';
import type { Tables } from './tables.ts';

/** What the processes on one market tell each other. Unlike everything else, it is overwritten. */
export interface SettingValues {
  /** Present while the market is a sandbox. */
  clock: ClockSetting;
  /** The fingerprint of the market's own authority, which ties a database to its folder. */
  market: string;
  /** Present in a SQLite file that PostgreSQL has taken over from. */
  moved: true;
  /** Changes whenever the certificates do. */
  certificates: string;
  /** The latest call for every gateway to finish the messages that it has received. */
  drain: { call: number };
  /** The latest call that a gateway has heard, and the latest that it has met. */
  [gateway: `gateway:${string}`]: { heard: number; met: number };
}

export class Settings {
  readonly #db: Kysely<Tables>;

  constructor(db: Kysely<Tables>) {
    this.#db = db;
  }

  async all(): Promise<Partial<SettingValues>> {
    const rows = await this.#db.selectFrom('settings').selectAll().execute();
    return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
  }

  async set<Name extends keyof SettingValues>(
    name: Name,
    setting: SettingValues[Name],
  ): Promise<void> {
    const value = JSON.stringify(setting);
    await this.#db
      .insertInto('settings')
      .values({ name, value })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
      .execute();
  }

  async remove(name: keyof SettingValues): Promise<void> {
    await this.#db.deleteFrom('settings').where('name', '=', name).execute();
  }
}
