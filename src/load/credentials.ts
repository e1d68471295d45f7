import { hash, randomBytes } from 'node:crypto';

export type Credentials = { readonly token: string } | { readonly user: string; readonly password: string };

/** Gives the Authorization header for one request. */
export type Authorizer = (method: string, target: string) => string;

export const HOW_TO_SIGN_IN =
  'Set TERMPRESS_USER and TERMPRESS_PASSWORD, or TERMPRESS_TOKEN, in the environment.';

const DIGEST_HASHES: Partial<Record<string, string>> = { 'SHA-256': 'sha256', MD5: 'md5' };

export function credentialsIn(environment: NodeJS.ProcessEnv): Credentials | undefined {
  const { TERMPRESS_TOKEN: token, TERMPRESS_USER: user, TERMPRESS_PASSWORD: password = '' } = environment;
  if (token) return { token: token.trim() };
  return user ? { user, password } : undefined;
}

/** Answers with Digest (RFC 7616) if any of the store's `challenges` asks for it, else with Basic. */
export function authorizer(user: string, password: string, challenges: readonly string[]): Authorizer {
  for (const challenge of challenges.filter((text) => /(^|,)\s*Digest\s/i.test(text))) {
    const fields = fieldsOf(challenge.slice(challenge.search(/Digest\s/i)));
    const algorithm = DIGEST_HASHES[fields.algorithm?.toUpperCase() ?? 'MD5'];
    if (algorithm) return digestAuthorizer(user, password, fields, algorithm);
  }
  return () => `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

type Fields = Partial<Record<string, string>>;

function fieldsOf(challenge: string): Fields {
  const pairs = Array.from(
    challenge.matchAll(/(\w+)=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g),
    ([, name = '', quoted, bare]) => [name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare],
  );
  // The first of each name, since another scheme's challenge may follow.
  return Object.fromEntries(pairs.reverse()) as Fields;
}

function digestAuthorizer(
  username: string,
  password: string,
  challenge: Fields,
  algorithm: string,
): Authorizer {
  const { realm = '', nonce = '', opaque } = challenge;
  const h = (...parts: string[]): string => hash(algorithm, parts.join(':'));
  let count = 0;
  return (method, uri) => {
    const [nc, cnonce] = [(++count).toString(16).padStart(8, '0'), randomBytes(12).toString('hex')];
    const counter = challenge.qop === undefined ? [] : [nc, cnonce, 'auth'];
    const response = h(h(username, realm, password), nonce, ...counter, h(method, uri));
    const quoted = { username, realm, nonce, uri, response, opaque, cnonce: challenge.qop && cnonce };
    const bare = { algorithm: challenge.algorithm, qop: challenge.qop && 'auth', nc: challenge.qop && nc };
    return `Digest ${[
      ...Object.entries(quoted).flatMap(([name, value]) =>
        value === undefined ? [] : `${name}="${value.replace(/["\\]/g, '\\$&')}"`,
      ),
      ...Object.entries(bare).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`)),
    ].join(', ')}`;
  };
}
