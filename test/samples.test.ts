import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { DEMO_TIME, demoRegistry, populateDemo } from '../src/demo/demo.ts';
import { readRegistry } from '../src/formats/registry/read-registry.ts';
import { Gateway } from '../src/server/gateway.ts';
import { enveloped } from '../src/soap/bare-message.ts';
import { readRequest } from '../src/soap/read-request.ts';
import { SCHEMA } from '../src/soap/schema.generated.ts';
import { Store } from '../src/store/store.ts';
import { readReply } from './support/replies.ts';

const SAMPLES = 'samples/envelopes';

test('each operation has a sample, which the demo market takes without a warning', async () => {
  const operations = readdirSync(SAMPLES).map((file) => file.replace('.xml', ''));
  expect(operations.toSorted()).toEqual(Object.keys(SCHEMA.operations).sort());

  const registry = readRegistry(demoRegistry());
  const store = await Store.open(':memory:');
  await populateDemo(store, registry);
  const gateway = new Gateway({ registry, store, sandbox: true, onError: console.error });
  const arrival = { user: registry.users.get('trader'), receivedAt: Date.parse(DEMO_TIME) };
  for (const verb of ['Submit', 'Get', 'Delete']) {
    for (const operation of operations.filter((name) => name.startsWith(verb)).sort()) {
      const body = readFileSync(`${SAMPLES}/${operation}.xml`);
      const answer = await gateway.handle({ ...arrival, body });
      const { name, reasons } = readReply(answer.status, answer.body, answer.contentType);
      const expected = verb === 'Get' ? `${operation}Response` : `${verb}Confirmation`;
      expect({ operation, name, reasons }).toEqual({ operation, name: expected, reasons: [] });
    }
  }
});

const EXAMPLES = '../shared/data/emarket/examples';
/** Printed with a name that their own template contradicts, or a placeholder for a file. */
const FLAWED =
  /^(GetPrices|SubmitARDScheduleBidHourly.*|SubmitSchedule|SubmitScheduleTimesHourly-2|SubmitFuelPriceAdjustment(Attachment)?)\.xml/;

(existsSync(EXAMPLES) ? test : test.skip)(
  `the specification's well-formed sample requests are schema-valid (needs ${EXAMPLES})`,
  () => {
    const outcomes = readdirSync(EXAMPLES)
      .filter((file) => !/Response(-\d)?\.xml/.test(file) && !FLAWED.test(file))
      .map((file) => {
        try {
          readRequest(enveloped(readFileSync(`${EXAMPLES}/${file}`, 'utf8')).text);
          return { file, rule: undefined };
        } catch (error) {
          return { file, rule: error.findings[0].rule };
        }
      });
    expect(outcomes.filter(({ rule }) => rule && rule !== 'soap.malformed')).toEqual([]);
    expect(outcomes.filter(({ rule }) => !rule).length).toBeGreaterThan(70);
  },
);
