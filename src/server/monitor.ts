// Health, readiness and metrics, on a port that needs no certificate and shows no market data.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { respond, TEXT } from './respond.ts';
import type { RunningMarket } from './serve.ts';
import type { Answered } from './soap-route.ts';

export class Monitor {
  readonly #registry = new Registry();
  readonly #requests = new Counter({
    ...{ name: 'bidgate_requests_total', help: 'SOAP requests answered.' },
    ...{ labelNames: ['operation', 'outcome'], registers: [this.#registry] },
  });
  readonly #findings = new Counter({
    ...{ name: 'bidgate_findings_total', help: 'Errors and warnings given.' },
    ...{ labelNames: ['rule'], registers: [this.#registry] },
  });
  readonly #seconds = new Histogram({
    ...{ name: 'bidgate_reply_seconds', help: "From a request's last byte to its reply." },
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30],
    registers: [this.#registry],
  });

  count({ record: { operation = 'unknown', outcome, findings }, milliseconds }: Answered): void {
    this.#requests.inc({ operation, outcome });
    this.#seconds.observe(milliseconds / 1000);
    for (const { rule } of findings) this.#findings.inc({ rule });
  }

  #gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.#registry],
      collect: () => gauge.set(read()),
    });
  }

  /** Resolves to its address. It does not keep the process alive. */
  async listen(running: RunningMarket, port: number, host: string): Promise<string> {
    const { market } = running;
    collectDefaultMetrics({ register: this.#registry });
    this.#gauge('bidgate_ready', '1 while the store answers and the gateway is not stopping.', () =>
      Number(market.isReady),
    );
    this.#gauge(
      'bidgate_certificate_warnings',
      'Certificates within 30 days of expiry, and overdue revocation lists.',
      () => running.warnings().length,
    );

    const server = createServer(({ url }, response) => {
      if (url === '/health') respond(response, 200, TEXT, 'alive\n');
      else if (url === '/ready')
        respond(
          response,
          market.isReady ? 200 : 503,
          TEXT,
          market.isReady ? 'ready\n' : 'not ready\n',
        );
      else if (url === '/metrics')
        void this.#registry
          .metrics()
          .then((text) => respond(response, 200, this.#registry.contentType, text));
      else respond(response, 404, TEXT, 'Try /health, /ready or /metrics.\n');
    });
    await once(
      server
        .on('connection', (socket) => socket.unref())
        .listen(port, host)
        .unref(),
      'listening',
    );
    return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  }
}
