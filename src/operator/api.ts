import type { IncomingMessage, ServerResponse } from 'node:http';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { z } from 'zod';
import { clearDay } from '../clearing/clear-day.ts';
import { SandboxClock, type Clock } from '../market/clock.ts';
import { quoted } from '../market/finding.ts';
import { formatInstant, isMarketDay, parseInstant } from '../market/time.ts';
import { Conflict, UsageError } from '../market/usage-error.ts';
import type { Desk } from '../store/desk.ts';
import type { Store } from '../store/store.ts';

export interface OperatedMarket {
  /** A sandbox is a market with a sandbox clock. */
  clock: Clock;
  store: Store;
  signal: AbortSignal;
  deskOf(user: string): Desk;
  sync(): Promise<unknown>;
}

const A_TIME = 'must be a time with an offset, such as 2026-07-14T09:59:00-04:00';

const clockSetting = z.strictObject({
  now: z
    .string(A_TIME)
    .transform((text) => (/^(19[7-9]|2)/.test(text) ? parseInstant(text) : undefined))
    .pipe(z.number(A_TIME)),
  running: z.boolean('must be true or false').optional(),
});

/** The JSON API. The server lets only operators reach it. */
export function operatorApi(market: OperatedMarket, onError: (error: unknown) => void) {
  const { clock, store, signal } = market;
  const operators = new WeakMap<IncomingMessage, string>();
  const api = express().disable('x-powered-by');
  // Read as JSON whatever the content type, so that a bare `curl -d` works.
  api.use(express.json({ type: () => true }));

  const showClock: RequestHandler = (_request, response) => {
    const running = !(clock instanceof SandboxClock) || clock.running;
    response.json({ now: formatInstant(clock.now()), running });
  };
  api.get('/api/clock', showClock);

  if (clock instanceof SandboxClock) {
    api.put('/api/clock', async (request, response, next) => {
      const { data, error } = clockSetting.safeParse(request.body ?? {});
      if (error) {
        const problems = error.issues.map(({ path, message }) =>
          `${path.join('.')} ${message}`.trim(),
        );
        response.status(400).json({ error: problems.join('; ') });
        return;
      }
      clock.set(data.now, data.running);
      await market.sync();
      showClock(request, response, next);
    });
    api.post('/api/reset', async (_request, response) => {
      if (await store.transact((ledger) => ledger.reset())) response.json({ reset: true });
      else
        response.status(409).json({
          error: 'This market has confirmed bids outside a sandbox, so it is never reset.',
        });
    });
  } else {
    api.all(['/api/clock', '/api/reset'], (_request, response) => {
      response.status(403).json({ error: 'Only a sandbox has a clock to set or can be reset.' });
    });
  }

  api.post('/api/days/:day/clear', async (request, response) => {
    const { day } = request.params;
    if (!isMarketDay(day)) throw new UsageError(`${quoted(day)} is not a day such as 2026-07-15.`);
    response.json(await clearDay(market.deskOf(operators.get(request) ?? ''), day, { signal }));
  });

  api.use(({ method, path }, response) => {
    response.status(404).json({ error: `There is no ${method} ${path}.` });
  });
  api.use(((error: unknown, _request, response, next) => {
    if (error instanceof UsageError) {
      response.status(error instanceof Conflict ? 409 : 400).json({ error: error.message });
      return;
    }
    // Express marks the errors that are the client's doing, such as broken JSON.
    const {
      expose,
      status = 500,
      message,
    } = error as { expose?: boolean; status?: number; message?: string };
    if (!expose) onError(error);
    if (response.headersSent) next(error);
    else response.status(status).json({ error: expose ? message : 'The gateway failed.' });
  }) satisfies ErrorRequestHandler);
  return (request: IncomingMessage, response: ServerResponse, operator: string): void => {
    operators.set(request, operator);
    api(request, response);
  };
}
