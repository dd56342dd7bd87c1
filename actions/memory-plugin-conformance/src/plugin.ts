import { CouldNotCheck, messageOf } from '@molecule/gates-core/base';
import { createTransport, readBytes } from '@molecule/gates-core/gitea';
import { textOf, type Request } from './requests';
import { isObject, type Fields } from './shapes';

export interface Exchange {
  readonly request: Request;
  readonly status: number;
  readonly headers: Headers;
  readonly text: string;
  /** `undefined` where the body is not JSON. */
  readonly json: unknown;
  /** The body's fields; none where it is no JSON object. */
  readonly fields: Fields;
}

export class NoAnswer extends CouldNotCheck {
  constructor(
    readonly request: Request,
    readonly reason: string,
  ) {
    super(`${request.method} ${request.path} got no answer: ${reason}`);
  }
}

/** Sends a request once. Throws `NoAnswer` unless a whole answer comes in time. */
export type Plugin = (request: Request, seconds?: number) => Promise<Exchange>;

/** It knows no token and follows no redirect. */
export function pluginAt(url: string, timeoutSeconds: number): Plugin {
  const transport = createTransport(new URL(url), timeoutSeconds);
  return async (request, seconds = timeoutSeconds) => {
    const body = textOf(request.body);
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    const headers = {
      accept: 'application/json',
      'user-agent': 'molecule-gates',
      // A plugin may drop the connection after refusing a body, and the next request must not fail because of that.
      connection: 'close',
      // Node gives the body of a DELETE no length by itself.
      ...(request.method !== 'GET' && { 'content-length': String(Buffer.byteLength(body)) }),
      ...(body && { 'content-type': 'application/json' }),
    };
    try {
      const answer = await transport(url + request.path, { method: request.method, headers, body, signal });
      const text = answer.body ? (await readBytes(answer.body)).toString() : '';
      const json = parsed(text);
      return {
        request,
        status: answer.status,
        headers: answer.headers,
        text,
        json,
        fields: isObject(json) ? json : {},
      };
    } catch (error) {
      // A host name with several addresses fails with one error for each.
      const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
      throw new NoAnswer(request, signal.aborted ? `it took longer than the limit of ${seconds} s` : messageOf(cause));
    }
  };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function succeeded({ status }: Exchange): boolean {
  return status >= 200 && status < 300;
}
