import { z } from 'zod';
import { readRegistry, RegistryError } from '../../formats/registry/read-registry.ts';
import type { Registry } from '../../market/registry.ts';
import { Conflict } from '../../market/usage-error.ts';
import { operate, type Desk } from '../../store/desk.ts';
import type { Ledger } from '../../store/ledger.ts';
import { changesBetween, lossesUnder } from '../registry-changes.ts';
import { RegistryPreview, RegistryText } from '../replies.ts';
import { route } from '../route.ts';

const source = z.string('must be the text of a registry, in YAML or JSON');

function parsed(text: string): Registry | RegistryError {
  try {
    return readRegistry(text);
  } catch (error) {
    if (error instanceof RegistryError) return error;
    throw error;
  }
}

async function preview(
  ledger: Ledger,
  { registry, user }: Desk,
  next: Registry | RegistryError,
): Promise<z.infer<typeof RegistryPreview>> {
  const version = await ledger.registryVersion();
  if (next instanceof RegistryError)
    return { version, changes: [], problems: next.problems, notes: [] };
  const holders = await ledger.certificates.holders();
  return {
    version,
    changes: changesBetween(registry, next),
    problems: (await lossesUnder(ledger, registry, next, user)).map((message) => ({ message })),
    notes: [...next.users.keys()]
      .filter((name) => !registry.users.has(name))
      .map((name) =>
        holders.has(name)
          ? `The earlier certificates of ${name} will work again, unless revoked.`
          : `${name} gets a certificate, in the market's certs folder.`,
      ),
  };
}

export const registryRoutes = [
  route('GET', '/registry', {
    summary: 'The text of the registry in force.',
    reply: RegistryText,
    handle: (_input, { store }) =>
      store.transact(async (ledger) => ({
        version: await ledger.registryVersion(),
        source: await ledger.registrySource(),
      })),
  }),
  route('POST', '/registry/preview', {
    summary: 'What another registry would change, and what stands in its way. Nothing is stored.',
    body: { source },
    reply: RegistryPreview,
    handle({ source }, desk) {
      const next = parsed(source);
      return desk.store.transact((ledger) => preview(ledger, desk, next));
    },
  }),
  route('PUT', '/registry', {
    summary: 'Apply a registry to the running market.',
    body: { source, version: z.int('must be the version that the preview gave') },
    reply: RegistryPreview,
    async handle({ source, version }, desk, host) {
      const next = parsed(source);
      const applied = await operate(desk, 'ApplyRegistry', { version, source }, async (ledger) => {
        const seen = await preview(ledger, desk, next);
        if (seen.version !== version)
          throw new Conflict(
            `The registry is now at version ${seen.version}, not ${version}. Preview it again.`,
          );
        const problems = seen.problems.map(({ line, message }) =>
          line ? `Line ${line}: ${message}` : message,
        );
        if (problems.length) throw new Conflict(problems.join('\n'));
        await ledger.addRegistry(source, desk.clock.now());
        return seen;
      });
      if (!(next instanceof RegistryError)) await host.certifyUsers(next);
      await host.sync();
      return applied;
    },
  }),
];
