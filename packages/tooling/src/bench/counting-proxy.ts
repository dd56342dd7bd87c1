import { createServer, request } from 'node:http';
import { listenOnLoopback } from '@molecule/gates-testkit/http';

export interface CountingProxy {
  readonly url: string;
  /** How many requests have passed. */
  count(): number;
  stop(): void;
}

/** Stands on loopback in front of one server, and passes every request on to it. */
export async function startCountingProxy(serverUrl: string): Promise<CountingProxy> {
  let count = 0;
  const server = createServer((incoming, response) => {
    count++;
    const { method, url: path, headers } = incoming;
    const onward = request(serverUrl, { method, path, headers, agent: false }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    incoming.pipe(onward.on('error', (error) => response.destroy(error)));
  });
  return { url: await listenOnLoopback(server), count: () => count, stop: () => server.close().closeAllConnections() };
}
