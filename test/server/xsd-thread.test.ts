import { setTimeout as pause } from 'node:timers/promises';
import { XsdThread } from '../../src/server/xsd-thread.ts';
import { bid, envelope } from '../support/envelopes.ts';

const plain = (mw) => ({ text: envelope(bid({ mw })), path: [0, 0] });

test('the other thread gives each message its own verdict, and passes none once it has ended', async () => {
  const thread = new XsdThread(() => true);
  while (thread.check() === false) await pause(10);
  const unclosed = { ...plain(1), text: plain(1).text.slice(0, -1) };
  const verdicts = [plain(1), plain('lots'), undefined, unclosed, plain(2)].map(thread.check);
  expect(await Promise.all(verdicts)).toEqual([true, false, false, false, true]);

  const closed = thread.close();
  const late = thread.check(plain('lots'));
  await closed;
  expect([await late, thread.check(plain(1))]).toEqual([false, true]);
});
