import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { getProxyUrl, HttpClient } from '@actions/http-client';

interface Request {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string;
  readonly signal?: AbortSignal;
}

/**
 * The `fetch` that Octokit sends through. The standard one refuses ports that Giteas really use (10080), and the one
 * of @actions/github picks its proxy by GitHub's address. This one follows no redirect.
 */
export function createTransport(
  server: URL,
  silenceSeconds: number,
): (url: string, request: Request) => Promise<Response> {
  const open = opener(server);
  return (url, { method, headers, body, signal }) =>
    new Promise((resolve, reject) => {
      let answer: http.IncomingMessage | undefined;
      const request = open(new URL(url), { method, headers, signal, timeout: silenceSeconds * 1000 });
      request.on('timeout', () => (answer ?? request).destroy(new Error(`no answer for ${silenceSeconds} s`)));
      request.on('error', reject);
      request.on('response', (incoming) => {
        answer = incoming;
        try {
          resolve(toResponse(incoming));
        } catch (error) {
          request.destroy(new Error('the answer is not valid HTTP', { cause: error }));
        }
      });
      request.end(body);
    });
}

function opener(server: URL): (url: URL, options: http.RequestOptions) => http.ClientRequest {
  if (server.protocol === 'https:') {
    const agent = new HttpClient(undefined, [], { keepAlive: true }).getAgent(server.href);
    return (url, options) => https.request(url, { ...options, agent });
  }
  const agent = new http.Agent({ keepAlive: true });
  const proxy = getProxyUrl(server.href);
  if (!proxy) return (url, options) => http.request(url, { ...options, agent });

  // Most proxies refuse to tunnel to a plain HTTP port, so the request is handed to the proxy whole.
  const { protocol, host, username, password } = new URL(proxy);
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  return (url, options) =>
    (protocol === 'https:' ? https : http).request(`${protocol}//${host}`, {
      ...options,
      path: url.href,
      headers: { ...options.headers, host: url.host, ...(username && { 'proxy-authorization': `Basic ${login}` }) },
    });
}

function toResponse(incoming: http.IncomingMessage): Response {
  const status = incoming.statusCode ?? 0;
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  if ([204, 205, 304].includes(status)) {
    incoming.resume();
    return new Response(null, { status, headers });
  }
  return new Response(Readable.toWeb(incoming), { status, headers });
}
