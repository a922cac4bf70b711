import { setTimeout as pause } from 'node:timers/promises';
import { drainGateways, DrainListener } from '../../src/store/drain.ts';
import { Store } from '../../src/store/store.ts';

test('clearing waits until a gateway has answered what it had received', async () => {
  const store = await Store.open(':memory:');
  const settings = () => store.transact((ledger) => ledger.settings.all());
  const events = [];
  let work = Promise.resolve();
  const gateway = new DrainListener(store, () => work);
  await gateway.answer(await settings());

  work = pause(150).then(() => events.push('bid stored'));
  const drained = drainGateways(store).then(() => events.push('drained'));
  await gateway.answer(await settings());
  await drained;
  expect(events).toEqual(['bid stored', 'drained']);
});
