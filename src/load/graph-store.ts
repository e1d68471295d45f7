import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { codeOf, InputError, messageOf, UsageError } from '../support/problems.js';
import { authorizer, HOW_TO_SIGN_IN, type Credentials } from './credentials.js';

const PATIENCE_MINUTES = 10;
const LONGEST_QUOTE = 300;
const ABOUT_CONTENT = [400, 413, 422, 500];
const EXAMPLE = 'such as http://localhost:3030/vocabs/data';

/** The store would not have one graph's statements. It may well take another's. */
export class ContentRefusal extends InputError {}

interface Answer {
  readonly status: number;
  readonly headers: IncomingMessage['headersDistinct'];
  readonly body: string;
}

export function parseEndpoint(typed: string | undefined): URL {
  const url = typed !== undefined && URL.canParse(typed) ? new URL(typed) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError({
      message: typed === undefined ? 'load needs --endpoint' : '--endpoint must be an http or https URL',
      remedy: `Give it the store's Graph Store Protocol address, ${EXAMPLE}`,
    });
  }
  if (url.username || url.password)
    throw new UsageError({
      message: '--endpoint must not hold a name or a password',
      remedy: HOW_TO_SIGN_IN,
    });
  return url;
}

/** Replaces the graph `iri` in a store, by the SPARQL 1.1 Graph Store HTTP Protocol. */
export async function putGraph(
  endpoint: URL,
  iri: string,
  turtle: Buffer,
  credentials?: Credentials,
): Promise<void> {
  const url = new URL(endpoint);
  url.search += `${url.search ? '&' : ''}graph=${encodeURIComponent(iri)}`;
  const answer = await exchange('PUT', url, turtle, credentials && (await authorization(url, credentials)));
  // A query form or a sign-in page may answer 200 to anything, and has stored nothing.
  const isPage = answer.status === 200 && /<form\b/i.test(answer.body);
  if (answer.status >= 300 || isPage) throw refusal(endpoint, iri, answer, credentials !== undefined);
}

/** Adding no statements to the graph changes nothing, and draws the store's challenge before a large upload. */
async function authorization(url: URL, credentials: Credentials): Promise<string> {
  if ('token' in credentials) return `Bearer ${credentials.token}`;
  const { headers } = await exchange('POST', url, Buffer.from('\n'), undefined);
  return authorizer(
    credentials.user,
    credentials.password,
    headers['www-authenticate'] ?? [],
  )('PUT', url.pathname + url.search);
}

/** Redirects are not followed, so that data and credentials go only where the user said. */
async function exchange(
  method: string,
  url: URL,
  body: Buffer,
  authorization: string | undefined,
): Promise<Answer> {
  const headers = {
    'content-type': 'text/turtle',
    'content-length': body.length,
    ...(authorization && { authorization }),
  };
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const request = send(
        url,
        { method, headers, agent: false, timeout: PATIENCE_MINUTES * 60_000 },
        resolve,
      );
      request.on('timeout', () => request.destroy(new Error(`silent for ${PATIENCE_MINUTES} minutes`)));
      request.on('error', reject).end(body);
    });
    return {
      status: response.statusCode ?? 0,
      headers: response.headersDistinct,
      body: await text(response),
    };
  } catch (cause) {
    const hungUp = ['EPIPE', 'ECONNRESET'].includes(codeOf(cause) ?? '');
    const remedy = hungUp
      ? `A store may hang up on an upload that is too large, or not signed in. ${HOW_TO_SIGN_IN}`
      : 'Check that the store is running, and the address.';
    const message = `no answer from ${url.origin}${url.pathname}: ${messageOf(cause) || (codeOf(cause) ?? '')}`;
    throw new InputError({ message, remedy }, { cause });
  }
}

function refusal(
  endpoint: URL,
  iri: string,
  { status, headers, body }: Answer,
  isSignedIn: boolean,
): InputError {
  const said = body
    .replace(/<[^<>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, LONGEST_QUOTE);
  const remedy = (): string => {
    if (status === 401 || status === 403)
      return isSignedIn ? 'Check the credentials, and that the account may write.' : HOW_TO_SIGN_IN;
    if (headers.location)
      return `It points to ${headers.location.join().replace(/\?.*/, '')}; if you trust that, give it as --endpoint.`;
    if (status === 413) return "Raise the store's limit on the size of an upload.";
    if (ABOUT_CONTENT.includes(status))
      return 'Some stores refuse literals that they cannot index. Look in its log, and check that this is its Graph Store Protocol address.';
    return `Check that this is the store's Graph Store Protocol address, ${EXAMPLE}, and not its query address.`;
  };
  return new (ABOUT_CONTENT.includes(status) ? ContentRefusal : InputError)({
    message: `${endpoint.origin}${endpoint.pathname} did not take <${iri}>: it answered ${status}${said && ` ${said}`}`,
    remedy: remedy(),
  });
}
