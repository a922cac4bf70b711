import type { Registry } from '../market/registry.ts';
import type { Submission } from '../market/request.ts';
import type { Instant } from '../market/time.ts';
import { openReply } from '../soap/read-reply.ts';
import { writeEnvelope } from '../soap/write-message.ts';
import type { Store } from '../store/store.ts';
import { Gateway } from './gateway.ts';

/** Fills a new market through the gateway's whole pipeline, at a time of our choosing. Gives each refusal's reasons. */
export function submitter(store: Store, registry: Registry, userName: string, receivedAt: Instant) {
  const user = registry.users.get(userName);
  if (!user) throw new Error(`The registry has no user ${userName}.`);
  const failures: unknown[] = [];
  const gateway = new Gateway({
    registry,
    store,
    sandbox: true,
    onError: (error) => failures.push(error),
  });
  return async (party: string, [operation, message]: Submission): Promise<string[]> => {
    const answer = await gateway.handle({
      user,
      receivedAt,
      body: Buffer.from(writeEnvelope(operation, { ...message, party })),
    });
    await gateway.close();
    if (failures.length) throw failures[0];
    return answer.status === 200 ? [] : openReply(Buffer.from(answer.body)).reasons;
  };
}
