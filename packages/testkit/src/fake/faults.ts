import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { encode, respond, type Answer, type LoggedRequest } from './exchange';

/** What a bad network does to one request. */
export const FAULTS = [
  '401',
  '403',
  '404',
  '429',
  '500',
  'html-502',
  'html-200',
  'login-redirect',
  'foreign-redirect',
  'foreign-link',
  'reset',
  'stall',
  'lost-answer',
] as const;

export type Fault = (typeof FAULTS)[number];

/** The nth request, counted from 1; or one whose `METHOD /path?query` is this text or matches this expression. */
export type RequestPick = number | string | RegExp;

export interface FaultOptions {
  /** Also fails every later request with the same method and path. */
  always?: boolean;
  /** How many requests that match go through first. */
  skip?: number;
}

export const requestLine = ({ method, path }: LoggedRequest): string => `${method} ${path}`;

export const htmlPage = (status: number, title: string): Answer => ({
  status,
  headers: { 'Content-Type': 'text/html; charset=utf-8' },
  body: `<!DOCTYPE html>\n<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>\n`,
});

export class PlannedFault {
  private struckLine?: string;
  private skipped = 0;

  constructor(
    private readonly pick: RequestPick,
    readonly fault: Fault,
    private readonly options: FaultOptions,
  ) {}

  /** Asked once for each request, with its number. */
  strikes(request: LoggedRequest, number: number): boolean {
    const { pick, options } = this;
    const line = requestLine(request);
    if (this.struckLine !== undefined && !options.always) return false;
    const matches = pick === number || pick === line || (pick instanceof RegExp && pick.test(line));
    if (line !== this.struckLine && (!matches || this.skipped++ < (options.skip ?? 0))) return false;
    this.struckLine = line;
    return true;
  }
}

export interface FaultScene {
  request: LoggedRequest;
  response: ServerResponse;
  /** Lets the server handle the request. */
  handle: () => Promise<Answer>;
  serverUrl: string;
  foreignUrl: string;
}

async function sendHalf({ response, handle }: FaultScene): Promise<void> {
  const { status, headers, content } = encode(await handle());
  const bytes = content instanceof Readable ? await buffer(content) : content;
  if (bytes.length === 0) return;
  response.writeHead(status, headers);
  await new Promise((sent) => response.write(bytes.subarray(0, bytes.length >> 1), sent));
}

/** With `foreign-link`, `reset`, `stall` and `lost-answer` the server does its work; with the others it never hears. */
export async function inflict(fault: Fault, scene: FaultScene): Promise<void> {
  const { request, response, handle, serverUrl, foreignUrl } = scene;
  const elsewhere = `${foreignUrl}/api/v1${request.path}`;
  switch (fault) {
    case 'html-502':
      return respond(response, htmlPage(502, 'Bad Gateway'));
    case 'html-200':
      return respond(response, htmlPage(200, 'Back soon'));
    case 'login-redirect':
      return respond(response, { status: 302, headers: { Location: `${serverUrl}/user/login` } });
    case 'foreign-redirect':
      return respond(response, { status: 307, headers: { Location: elsewhere } });
    case 'foreign-link': {
      const answer = await handle();
      // A server whose ROOT_URL is another address: its links lead there.
      const Link = answer.headers?.Link?.replaceAll(serverUrl, foreignUrl) ?? `<${elsewhere}>; rel="next"`;
      return respond(response, { ...answer, headers: { ...answer.headers, Link } });
    }
    case 'stall':
      return sendHalf(scene);
    case 'reset':
    case 'lost-answer':
      await (fault === 'reset' ? sendHalf(scene) : handle());
      response.destroy();
      return;
    default: {
      // The words echo the credentials, as some proxies do, so that a client which prints them unmasked is caught.
      const message = `refused with ${fault} for ${request.headers.authorization ?? 'nobody'}`;
      const headers: Answer['headers'] = fault === '429' ? { 'Retry-After': '0' } : {};
      return respond(response, { status: Number(fault), headers, body: { message } });
    }
  }
}
