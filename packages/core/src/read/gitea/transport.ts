import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { proxyFor } from './proxy';
import { askProxy, tunnelAgent } from './proxy-requests';

export interface Request {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string | Uint8Array;
  readonly signal?: AbortSignal;
}

const bodiless = [204, 205, 304];

export type Transport<Answer> = (url: string, request: Request) => Promise<Answer>;

/** As much of a `Response` as Octokit needs. The real class would load Node's whole `fetch`. */
export interface Reply {
  readonly status: number;
  /** By their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: http.IncomingMessage;
}

/**
 * Sends requests to one server and follows no redirect. The standard `fetch` refuses ports that Giteas really use
 * (10080), and the one of @actions/github picks its proxy by GitHub's address.
 */
export function createRequester(server: URL, silenceSeconds: number): Transport<Reply> {
  const open = opener(server, silenceSeconds);
  return (url, { method, headers, body, signal }) =>
    new Promise((resolve, reject) => {
      let answer: http.IncomingMessage | undefined;
      const request = open(new URL(url), { method, headers, signal, timeout: silenceSeconds * 1000 });
      request.on('timeout', () => (answer ?? request).destroy(new Error(`no answer for ${silenceSeconds} s`)));
      request.on('error', reject);
      request.on('response', (incoming) => {
        answer = incoming;
        const status = incoming.statusCode ?? 0;
        // A connection is used again only once its answer has been read.
        if (bodiless.includes(status)) incoming.resume();
        if (status < 200 || status > 599) request.destroy(new Error('the answer is not valid HTTP'));
        else resolve({ status, headers: headersOf(incoming), body: incoming });
      });
      request.end(body);
    });
}

/** The same, for a reader that wants a real `Response`. */
export function createTransport(server: URL, silenceSeconds: number): Transport<Response> {
  const send = createRequester(server, silenceSeconds);
  return async (url, request) => {
    const { status, headers, body } = await send(url, request);
    return new Response(bodiless.includes(status) ? null : Readable.toWeb(body), { status, headers: [...headers] });
  };
}

function opener(server: URL, silenceSeconds: number): (url: URL, options: http.RequestOptions) => http.ClientRequest {
  const proxy = proxyFor(server);
  if (server.protocol === 'https:') {
    const agent = proxy ? tunnelAgent(server, proxy, silenceSeconds) : new https.Agent({ keepAlive: true });
    return (url, options) => https.request(url, { ...options, agent });
  }
  const agent = new http.Agent({ keepAlive: true });
  if (!proxy) return (url, options) => http.request(url, { ...options, agent });

  // Most proxies refuse to tunnel to a plain HTTP port, so the request is handed to the proxy whole.
  return (url, options) =>
    askProxy(proxy, { ...options, path: url.href, headers: { ...options.headers, host: url.host } });
}

function headersOf({ headers }: http.IncomingMessage): Map<string, string> {
  return new Map(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}
