import { Readable } from 'node:stream';
import { GitHub } from '@actions/github/lib/utils';
import * as v from 'valibot';
import { readBytes } from './read-bytes';
import { createRequester, type Reply, type Request, type Transport } from './transport';

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** Of a success. */
  readonly body: AsyncIterable<Uint8Array>;
  /** What came with a status of 400 or more. */
  readonly error?: unknown;
}

export interface Question {
  readonly method: string;
  readonly url: string;
  readonly signal: AbortSignal;
  /** Sent as JSON. */
  readonly body?: object;
  /** Sent as they are, in place of `body`. */
  readonly bytes?: Uint8Array;
  /** By their names in lower case. They replace the usual ones. */
  readonly headers?: Readonly<Record<string, string>>;
}

export type Send = (question: Question) => Promise<Answer>;

const reply = v.object({ status: v.number(), headers: v.record(v.string(), v.string()), data: v.unknown() });
const refused = v.object({ response: reply });

/** Requests to one server. Each throws only when no answer came. */
export function createSender(serverUrl: string, token: string | undefined, silenceSeconds: number): Send {
  return senderOver(createRequester(new URL(serverUrl), silenceSeconds), token);
}

export function senderOver(transport: Transport<Reply>, token: string | undefined): Send {
  const octokit = new GitHub({ auth: token && `token ${token}` });
  const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
  return async ({ method, url, signal, body: data, bytes, headers: own }) => {
    // Octokit reads a URL as a template, and would drop `:ffff` from an IPv6 address. So it never sees ours.
    const fetch = async (_filled: string, made: Request): Promise<object> =>
      forOctokit(await transport(url, { ...made, headers: { ...made.headers, ...own }, body: bytes ?? made.body }));
    try {
      const request = { fetch, signal, parseSuccessResponseBody: false };
      const response = await octokit.request({ method, url: '/', headers, request, ...(data && { data }) });
      const answer = v.parse(reply, response);
      const stream = answer.data instanceof Readable ? answer.data : undefined;
      if (answer.status >= 300) stream?.destroy();
      return { ...answer, body: stream ?? Readable.from([]) };
    } catch (error) {
      if (!v.is(refused, error)) throw error;
      return { ...error.response, body: Readable.from([]), error: error.response.data };
    }
  };
}

/** Octokit hands on the body of a success, and reads that of a refusal through these two methods. */
function forOctokit(reply: Reply): object {
  const arrayBuffer = (): Promise<Buffer> => readBytes(reply.body);
  return { ...reply, arrayBuffer, text: async () => (await arrayBuffer()).toString() };
}
