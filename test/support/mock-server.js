import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A loopback server for one test. It notes each request, and `respond` gives `[status, headers, body]`. */
export async function mockServer(t, respond = () => [204]) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    const [status, responseHeaders, body] = respond(requests.at(-1));
    response.writeHead(status, responseHeaders).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close());
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}/`, requests };
}
