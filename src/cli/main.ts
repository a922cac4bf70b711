#!/usr/bin/env node
// Each command loads its own modules when it runs, which keeps the quick ones quick.
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { packageFile } from '../package-files.ts';
import { describeFailure } from './failure.ts';
import {
  dataOption,
  DEFAULT_PORT,
  DEMO_FOLDER,
  formatOption,
  httpsUrl,
  instant,
  port,
} from './options.ts';

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
  version: string;
};

const program = new Command('bidgate')
  .description("An open gateway that speaks ISO New England's eMarket interface.")
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

function command(
  usage: string,
  description: string,
  examples: string,
  load: () => Promise<{ run: (...values: never[]) => Promise<void> | void }>,
): Command {
  return program
    .command(usage)
    .summary(description.split('. ')[0]?.replace(/\.$/, '') ?? '')
    .description(description)
    .addHelpText('after', `\nExamples:\n${examples.replace(/^/gm, '  ')}`)
    .action(async (...values) => (await load()).run(...(values as never[])));
}

command(
  'demo',
  'Start a sandbox with an invented market and submit a sample bid. Starting again keeps the data.',
  'bidgate demo\nbidgate demo --data /tmp/try --port 9443',
  () => import('./demo.ts'),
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
  () => import('./init.ts'),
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
  () => import('./serve.ts'),
)
  .addOption(dataOption().makeOptionMandatory())
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--port <number>', 'the port; 0 takes any free one', port, DEFAULT_PORT)
  .option('--sandbox', 'let operators set the clock and reset the market')
  .option('--at <time>', "hold the sandbox's clock at this time", instant);

command(
  'send',
  'Send an envelope, or a bare message, and print the reply. Exits 0 on success, 1 on a fault and 2 if there was no reply.',
  'bidgate send bid.xml --as trader\nbidgate send bid.xml --as trader --data market --dry-run',
  () => import('./send.ts'),
)
  .argument('<file>', 'the XML to send, or - for standard input')
  .requiredOption('--as <user>', 'whose certificate to use')
  .addOption(dataOption().default(DEMO_FOLDER))
  .option('--url <url>', 'the endpoint (default: where the market is being served)', httpsUrl)
  .option('--dry-run', 'validate, but change no bid')
  .option('--idempotency-key <key>', 'make a resend return the first answer');

command(
  'validate',
  'Check messages with the rules of the server, without one. Several files are checked as if sent in turn. Exits 0 if they are acceptable, 1 if not and 2 if they could not be checked.',
  `bidgate validate bid.xml
bidgate validate schedule.xml offer.xml --registry registry.yaml
bidgate validate offer.xml --data market --at 2026-06-15T09:59:00-04:00`,
  () => import('./validate.ts'),
)
  .argument('<file...>', 'envelopes or bare messages, or - for standard input')
  .option('--registry <file>', 'check against a market with this registry and nothing stored')
  .addOption(
    new Option(
      '--data <dir>',
      'check against this market as it stands, without changing it',
    ).conflicts('registry'),
  )
  .option(
    '--party <name>',
    'the participant that sends them (default: the one whose assets they name)',
  )
  .option('--at <time>', 'check deadlines as if received then, or "now"', instant)
  .addOption(formatOption('text', 'json', 'junit'));

command(
  'rules',
  'List the rules, or explain one.',
  'bidgate rules\nbidgate rules mitigation\nbidgate rules SubmitDemandBid\nbidgate rules offer.price-falls',
  () => import('./rules.ts'),
)
  .argument('[topic]', 'a rule, a family of rules or an operation')
  .addOption(formatOption('text', 'json'));

command(
  'convert',
  'Turn a spreadsheet of demand bids or hourly offers into envelopes. Exits 1, and writes nothing, if a cell is faulty or ambiguous.',
  'bidgate convert --template demand --day 2026-06-16 --out bids.xlsx\nbidgate convert bids.xlsx --out bids.xml\nbidgate convert bids.csv | bidgate validate -',
  () => import('./convert.ts'),
)
  .argument('[file]', 'a CSV or .xlsx file')
  .option(
    '--out <path>',
    'a file, or a folder if several envelopes are needed (default: standard output)',
  )
  .addOption(
    new Option('--template <kind>', 'write a blank template instead').choices(['demand', 'offers']),
  )
  .option('--day <day>', 'the market day, for a template or a file without a Day column')
  .option('--party <name>', 'the participant to name in the envelopes, as an agent must')
  .option('--sheet <name>', 'the sheet to read, if several could be meant')
  .addOption(
    new Option('--decimal <mark>', 'the decimal mark, if the file leaves it open').choices([
      'point',
      'comma',
    ]),
  )
  .addOption(
    new Option(
      '--date-order <order>',
      'how to read 01/02/2026, if the file leaves it open',
    ).choices(['mdy', 'dmy']),
  );

command(
  'conform',
  'Run conformance scenarios on a throwaway sandbox, or on another endpoint. Exits 0 if no step fails, 1 if one does and 2 if they could not be run.',
  `bidgate conform
bidgate conform my-scenarios --registry registry.yaml --format junit > report.xml
bidgate conform my-scenarios --url https://localhost:8443/emkt --certs market/certs`,
  () => import('./conform.ts'),
)
  .argument('[path...]', 'scenario files, or folders of them (default: the samples)')
  .option('--registry <file>', "the sandbox's registry (default: the demo market)")
  .addOption(
    new Option(
      '--url <url>',
      'send to this endpoint for real; steps that need the clock are skipped',
    )
      .argParser(httpsUrl)
      .conflicts('registry'),
  )
  .option('--certs <dir>', 'with --url: a folder of USER.pem and USER.key, and ca.pem')
  .option('--cert <file>', 'with --url: the certificate for any other user')
  .option('--key <file>', 'with --url: its key')
  .option('--ca <file>', "with --url: the authority behind the endpoint's certificate")
  .addOption(formatOption('text', 'junit'));

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already printed its own errors.
  if (!(error instanceof CommanderError)) console.error(describeFailure(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
