import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Json } from '../recordings';

export interface LoggedRequest {
  method: string;
  /** With its query, and without the sub-path and `/api/v1`. */
  path: string;
  headers: IncomingHttpHeaders;
  /** The JSON that was sent, or as `text` a request in git's protocol; empty if neither was. */
  body: Json;
  /** What the fake answered, unless a fault came first. */
  status?: number;
}

export interface Answer {
  /** By default 200. */
  status?: number;
  headers?: Record<string, string>;
  /** Text, bytes and a stream go out as they are, anything else as JSON. */
  body?: unknown;
}

export async function readBody(request: IncomingMessage): Promise<Json> {
  if (request.method === 'GET') return {};
  const sent = await text(request);
  if (request.headers['content-type']?.startsWith('application/x-git-')) return { text: sent };
  return sent !== '' && request.headers['content-type']?.includes('json') ? (JSON.parse(sent) as Json) : {};
}

/** The answer as it goes on the wire. */
export function encode({ status = 200, headers, body }: Answer): {
  status: number;
  headers: Record<string, string>;
  content: Buffer | Readable;
} {
  const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
  const type = isRaw || body instanceof Readable ? 'text/plain; charset=utf-8' : 'application/json;charset=utf-8';
  if (body instanceof Readable) return { status, headers: { 'Content-Type': type, ...headers }, content: body };
  const content = Buffer.from(isRaw ? (body ?? '') : `${JSON.stringify(body)}\n`);
  return { status, headers: { 'Content-Type': type, 'Content-Length': String(content.length), ...headers }, content };
}

export function respond(response: ServerResponse, answer: Answer): void {
  const { status, headers, content } = encode(answer);
  response.writeHead(status, headers);
  // A client may stop reading a long log.
  if (content instanceof Readable) pipeline(content, response).catch(() => response.destroy());
  else response.end(content);
}
