import { join } from 'node:path';

/** Where things are in the folder that `bidgate init` makes. */
export function marketFolder(root: string) {
  const certs = join(root, 'certs');
  const secrets = join(root, 'private');
  return {
    store: join(root, 'market.db'),
    /** What users are handed. */
    certs,
    authority: join(certs, 'ca.pem'),
    user: (name: string) => ({
      certificate: join(certs, `${name}.pem`),
      key: join(certs, `${name}.key`),
      p12: join(certs, `${name}.p12`),
    }),
    /** What stays with the gateway. */
    secrets,
    authorityKey: join(secrets, 'ca.key'),
    server: { certificate: join(secrets, 'server.pem'), key: join(secrets, 'server.key') },
    /** Present in a folder that `bidgate demo` made. */
    demoMark: join(root, 'demo'),
    /** The address that a gateway is serving on, for `bidgate send`. */
    address: join(root, 'address'),
  };
}
