import { generateKeyPair, randomBytes, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import { promisify } from 'node:util';
import forge from 'node-forge';
import { UsageError } from '../market/usage-error.ts';

/** Both in PEM. */
export interface KeyPair {
  certificate: string;
  key: string;
}

export interface UserCredentials extends KeyPair {
  p12: Uint8Array;
  /** SHA-256, spelt as Node spells a peer's `fingerprint256`. */
  fingerprint: string;
}

interface Holder {
  certificate: forge.pki.Certificate;
  key: forge.pki.rsa.PrivateKey;
  keyPem: string;
}

const AUTHORITY_YEARS = 10;
const LEAF_YEARS = 2;
/** So that a client whose clock is behind accepts a new certificate. */
const BACKDATE_MS = 24 * 60 * 60 * 1000;
const SAN_TYPES = { dns: 2, ip: 7 };

/** A new certificate authority, and the server's and each user's certificate signed by it. */
export async function issueCertificates(options: {
  users: string[];
  hosts: string[];
  p12Password: string;
}): Promise<{ authority: KeyPair; server: KeyPair; users: Map<string, UserCredentials> }> {
  const altNames = [...new Set(options.hosts)].map(altName);
  if (altNames.length === 0) throw new UsageError('A server certificate needs at least one host.');

  const [authority, server, users] = await Promise.all([
    // A trust store finds an issuer by its name, so two markets must not share one.
    draft(`Bidgate market CA ${randomBytes(8).toString('hex')}`, AUTHORITY_YEARS),
    draft('Bidgate server', LEAF_YEARS),
    Promise.all(options.users.map(async (name) => [name, await draft(name, LEAF_YEARS)] as const)),
  ]);

  return {
    authority: sign(authority, authority, [
      { name: 'basicConstraints', critical: true, cA: true, pathLenConstraint: 0 },
      { name: 'keyUsage', critical: true, keyCertSign: true, cRLSign: true },
    ]),
    server: sign(server, authority, [
      ...leafExtensions('serverAuth'),
      { name: 'subjectAltName', altNames },
    ]),
    users: new Map(
      users.map(([name, user]) => [
        name,
        credentialsOf(name, user, authority, options.p12Password),
      ]),
    ),
  };
}

/** A further user's certificate, from an authority that exists. */
export async function issueUser(
  { certificate, key }: KeyPair,
  name: string,
  p12Password: string,
): Promise<UserCredentials> {
  const authority = {
    certificate: forge.pki.certificateFromPem(certificate),
    key: forge.pki.privateKeyFromPem(key),
    keyPem: key,
  };
  return credentialsOf(name, await draft(name, LEAF_YEARS), authority, p12Password);
}

function credentialsOf(
  name: string,
  user: Holder,
  authority: Holder,
  p12Password: string,
): UserCredentials {
  const pair = sign(user, authority, leafExtensions('clientAuth'));
  const fingerprint = new X509Certificate(pair.certificate).fingerprint256;
  return { ...pair, p12: toP12(name, user, authority, p12Password), fingerprint };
}

function altName(host: string) {
  const version = isIP(host);
  if (version === 4) return { type: SAN_TYPES.ip, ip: host };
  // The URL parser rewrites forms such as ::ffff:127.0.0.1, which forge would misread.
  if (version === 6) return { type: SAN_TYPES.ip, ip: domainToASCII(`[${host}]`).slice(1, -1) };
  const value = domainToASCII(host);
  if (!/^(\*\.)?[\w.-]+$/.test(value) || /[/?#\\]/.test(host)) {
    throw new UsageError(`"${host}" is not a host name or an IP address. Give no scheme or port.`);
  }
  return { type: SAN_TYPES.dns, value };
}

/** A new key and its certificate, yet to be signed. Node makes keys far faster than forge. */
async function draft(commonName: string, years: number): Promise<Holder> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const certificate = forge.pki.createCertificate();
  certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
  certificate.serialNumber = serialNumber();
  certificate.validity.notBefore = new Date(Date.now() - BACKDATE_MS);
  certificate.validity.notAfter = new Date();
  certificate.validity.notAfter.setUTCFullYear(new Date().getUTCFullYear() + years);
  // Forge's default, PrintableString, has no "@" or "_". Its typings give this field the wrong enum.
  const valueTagClass = forge.asn1.Type.UTF8 as unknown as forge.asn1.Class;
  certificate.setSubject([{ name: 'commonName', value: commonName, valueTagClass }]);
  return { certificate, key: forge.pki.privateKeyFromPem(privateKey), keyPem: privateKey };
}

/** Starts with the bits 01: positive, and with no leading zero byte for DER to forbid. */
function serialNumber(): string {
  const bytes = randomBytes(16);
  bytes.writeUInt8((bytes.readUInt8() & 0x3f) | 0x40);
  return bytes.toString('hex');
}

function leafExtensions(purpose: 'serverAuth' | 'clientAuth'): object[] {
  return [
    { name: 'basicConstraints', critical: true, cA: false },
    { name: 'keyUsage', critical: true, digitalSignature: true, keyEncipherment: true },
    { name: 'extKeyUsage', [purpose]: true },
  ];
}

function sign({ certificate, keyPem }: Holder, issuer: Holder, extensions: object[]): KeyPair {
  certificate.setIssuer(issuer.certificate.subject.attributes);
  certificate.setExtensions([
    ...extensions,
    { name: 'subjectKeyIdentifier' },
    {
      name: 'authorityKeyIdentifier',
      keyIdentifier: issuer.certificate.generateSubjectKeyIdentifier().getBytes(),
    },
  ]);
  certificate.sign(issuer.key, forge.md.sha256.create());
  const pem = forge.pki.certificateToPem(certificate).replaceAll('\r\n', '\n');
  return { certificate: pem, key: keyPem };
}

function toP12(name: string, user: Holder, authority: Holder, password: string): Uint8Array {
  const chain = [user.certificate, authority.certificate];
  // Triple DES is the cipher that old and new key stores alike can open.
  const store = forge.pkcs12.toPkcs12Asn1(user.key, chain, password, {
    algorithm: '3des',
    friendlyName: name,
  });
  return Buffer.from(forge.asn1.toDer(store).getBytes(), 'binary');
}
