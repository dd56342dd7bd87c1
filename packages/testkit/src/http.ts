import type { AddressInfo, Server } from 'node:net';

export interface HttpAnswer<Body = unknown> {
  status: number;
  headers: Headers;
  /** Parsed where the server says that it is JSON, null where there is none, else text. */
  body: Body;
}

/** One plain request, with none of the product's paging, retries or checks. */
export async function send<Body = unknown>(
  method: string,
  url: string,
  { authorization, body }: { authorization?: string; body?: unknown } = {},
): Promise<HttpAnswer<Body>> {
  const response = await fetch(url, {
    method,
    redirect: 'manual',
    // Git runs synchronously between requests, long enough for a kept connection to go stale unnoticed.
    headers: { connection: 'close', 'content-type': 'application/json', ...(authorization && { authorization }) },
    body: body === undefined ? undefined : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json');
  const parsed: unknown = text === '' ? null : isJson ? JSON.parse(text) : text;
  return { status: response.status, headers: response.headers, body: parsed as Body };
}

/** Listens on a free loopback port and returns the origin. */
export async function listenOnLoopback(server: Server): Promise<string> {
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
