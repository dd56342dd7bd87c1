import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { CouldNotCheck, messageOf } from '../../base/errors';
import { once } from '../../base/once';
import { requestLimits } from './limits';
import { isLoopback } from './proxy';
import { Refusal, remedyFor, remedyForRedirect, serverWords } from './refusal';
import type { Answer, Send } from './send';

export interface ConnectionOptions {
  /** Without a trailing slash; it may hold a sub-path. */
  readonly serverUrl: string;
  readonly token?: string;
  readonly silenceSeconds?: number;
  readonly firstRetrySeconds?: number;
}

/** What a request in git's own protocol has, in place of JSON. */
export interface GitPart {
  readonly headers: Readonly<Record<string, string>>;
  readonly bytes?: Uint8Array;
  /** It is a POST that changes nothing, and so may be tried again. */
  readonly onlyReads?: boolean;
}

/** The login with which git's routes take a token. */
export function basicCredentials(token: string): string {
  return Buffer.from(`${token}:x-oauth-basic`).toString('base64');
}

const isWrite = ({ method, git }: Call<unknown>): boolean => method !== 'GET' && !git?.onlyReads;

export interface Call<T> {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'PUT' | 'DELETE';
  /** Below the server's address, already encoded. */
  readonly path: string;
  readonly body?: object;
  readonly git?: GitPart;
  readonly isLog?: boolean;
  /** Reads a successful answer. It starts from the beginning on each try, and whatever it throws counts as a broken answer. */
  consume(body: AsyncIterable<Uint8Array>, headers: Answer['headers']): Promise<T>;
}

/** The way to one server: a few requests at a time, each with a deadline, reads tried again, no other origin. */
export class Connection {
  private readonly inTurn = pLimit(requestLimits.concurrency);
  private readonly silenceSeconds: number;
  // Loaded on demand, so that an offline run does not pay for Octokit.
  private readonly sender = once(async (): Promise<Send> => {
    const { createSender } = await import('./send');
    return createSender(this.options.serverUrl, this.options.token, this.silenceSeconds);
  });

  constructor(private readonly options: ConnectionOptions) {
    this.silenceSeconds = options.silenceSeconds ?? requestLimits.silenceSeconds;
  }

  get serverUrl(): string {
    return this.options.serverUrl;
  }

  call<T>(call: Call<T>): Promise<T> {
    return this.inTurn(async () => {
      for (let attempt = 1; ; attempt++) {
        const result = await this.attempt(call);
        if ('value' in result) return result.value;
        if (isWrite(call) || attempt === requestLimits.attempts) throw result.failure;
        const backOff = (this.options.firstRetrySeconds ?? requestLimits.firstRetrySeconds) * attempt ** 2;
        const seconds = result.retryAfter ?? backOff;
        if (seconds > requestLimits.retryAfterSeconds) throw result.failure;
        await sleep(seconds * 1000);
      }
    });
  }

  /** Throws an error that another try cannot fix, and returns one that it might fix. */
  private async attempt<T>(call: Call<T>): Promise<{ value: T } | { failure: Error; retryAfter?: number }> {
    const request = `${call.method} ${this.serverUrl}${call.path}`;
    const seconds = this.silenceSeconds * (call.isLog ? requestLimits.logFactor : requestLimits.answerFactor);
    const send = await this.sender();
    const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
    try {
      const answer = await this.follow(send, call, deadline);
      if (answer.status < 300) return { value: await call.consume(answer.body, answer.headers) };
      const refusal = this.refusalOf(request, call, answer);
      if (answer.status !== 429 && answer.status < 500) throw refusal;
      return { failure: refusal, retryAfter: secondsUntil(answer.headers['retry-after']) };
    } catch (error) {
      if (error instanceof CouldNotCheck) throw error;
      const cause = deadline.aborted
        ? `it took longer than the limit of ${seconds} s for one request`
        : messageOf(error);
      return {
        failure: new CouldNotCheck(`${request} failed: ${cause}. ${remedyForBreak(call, cause, this.serverUrl)}`),
      };
    }
  }

  private refusalOf(request: string, { method, path }: Call<unknown>, { status, headers, error }: Answer): Refusal {
    const { token } = this.options;
    if (status < 400) {
      return new Refusal(
        request,
        status,
        `a redirect to ${headers.location}`,
        remedyForRedirect(path, headers.location),
      );
    }
    // The report masks the token itself, but would not know it in this form.
    const words = serverWords(error, token && basicCredentials(token));
    return new Refusal(request, status, words, remedyFor(status, !!token, { method, path }));
  }

  /** Follows a read within the API, as for a renamed repository. A write would turn into a GET that looks fine. */
  private async follow(send: Send, call: Call<unknown>, deadline: AbortSignal): Promise<Answer> {
    const { method, body, git } = call;
    const { token } = this.options;
    const headers = git && { ...git.headers, ...(token && { authorization: `Basic ${basicCredentials(token)}` }) };
    let url = this.serverUrl + call.path;
    for (let redirects = 0; ; redirects++) {
      const answer = await send({ method, url, body, bytes: git?.bytes, headers, signal: deadline });
      const { location } = answer.headers;
      if (answer.status < 300 || answer.status >= 400 || call.method !== 'GET' || !location) return answer;
      url = new URL(location, url).href;
      if (redirects === requestLimits.redirects || !url.startsWith(`${this.serverUrl}/api/v1/`)) return answer;
    }
  }
}

function secondsUntil(retryAfter: string | undefined): number | undefined {
  if (!retryAfter) return undefined;
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function remedyForBreak(call: Call<unknown>, cause: string, serverUrl: string): string {
  if (/certificate/i.test(cause)) return 'For a private CA, name its certificate file in NODE_EXTRA_CA_CERTS.';
  if (/wrong version number|packet length/i.test(cause)) return 'For plain HTTP, begin the address with http://.';
  if (cause.includes('ECONNREFUSED') && isLoopback(new URL(serverUrl))) {
    return "Check that the server runs there. In a container, this address is the container itself: name the server's address on the network with `server-url`.";
  }
  if (isWrite(call)) return 'The write may still have happened. It is safe to run again.';
  return "Check the server's address and the network, then run again.";
}
