import type { AddCommand } from '../command.ts';
import {
  dataOption,
  DEFAULT_PORT,
  DEMO_FOLDER,
  headerValue,
  httpsUrl,
  instant,
  port,
} from '../options.ts';

export function addGatewayCommands(command: AddCommand): void {
  command(
    'demo',
    'Start a sandbox with an invented market and submit a sample bid. Starting again keeps the data.',
    'bidgate demo\nbidgate demo --data /tmp/try --port 9443',
    () => import('../demo.ts'),
  )
    .addOption(dataOption().default(DEMO_FOLDER))
    .option(
      '--port <number>',
      `the port (default: ${DEFAULT_PORT}, or any free one if that is taken)`,
      port,
    );

  command(
    'init',
    'Make a market from a registry. It gets a store, a certificate authority and a certificate for each user.',
    'bidgate init market --registry registry.yaml\nbidgate init market --registry registry.yaml --host-name emkt.example.org',
    () => import('../init.ts'),
  )
    .argument('<dir>', 'the folder to make it in')
    .requiredOption('--registry <file>', 'nodes, participants, users and assets, in YAML or JSON')
    .option(
      '--host-name <name...>',
      'names or addresses for the server certificate, besides localhost',
    )
    .option('--p12-password <text>', 'the password of the .p12 files (default: "bidgate")');

  command(
    'serve',
    'Serve a market over mutual TLS.',
    'bidgate serve --data market\nbidgate serve --data market --sandbox --at 2026-07-14T09:59:00-04:00',
    () => import('../serve.ts'),
  )
    .addOption(dataOption().makeOptionMandatory())
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--port <number>', 'the port; 0 takes any free one', port, DEFAULT_PORT)
    .option('--auto-clear', 'clear each day by itself when its market closes')
    .option('--sandbox', 'let operators set the clock and reset the market')
    .option('--at <time>', "hold the sandbox's clock at this time", instant);

  command(
    'send',
    'Send an envelope, or a bare message, and print the reply. Exits 0 on success, 1 on a fault and 2 if there was no reply.',
    'bidgate send bid.xml --as trader\nbidgate send bid.xml --as trader --data market --dry-run',
    () => import('../send.ts'),
  )
    .argument('<file>', 'the XML to send, or - for standard input')
    .requiredOption('--as <user>', 'whose certificate to use')
    .addOption(dataOption().default(DEMO_FOLDER))
    .option('--url <url>', 'the endpoint (default: where the market is being served)', httpsUrl)
    .option('--dry-run', 'validate, but change no bid')
    .option('--idempotency-key <key>', 'make a resend return the first answer', headerValue);
}
