import { Readable } from 'node:stream';
import { GitHub } from '@actions/github/lib/utils';
import * as v from 'valibot';
import { readBytes } from './read-bytes';
import { createRequester, type Reply } from './transport';

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** Of a success. */
  readonly body: AsyncIterable<Uint8Array>;
  /** What came with a status of 400 or more. */
  readonly error?: unknown;
}

export type Send = (method: string, url: string, body: object | undefined, signal: AbortSignal) => Promise<Answer>;

const reply = v.object({ status: v.number(), headers: v.record(v.string(), v.string()), data: v.unknown() });
const refused = v.object({ response: reply });

/** One request through Octokit. It throws only when no answer came. */
export function createSender(serverUrl: string, token: string | undefined, silenceSeconds: number): Send {
  const transport = createRequester(new URL(serverUrl), silenceSeconds);
  const fetch = async (...request: Parameters<typeof transport>): Promise<object> =>
    forOctokit(await transport(...request));
  const octokit = new GitHub({
    auth: token && `token ${token}`,
    baseUrl: serverUrl,
    request: { fetch },
  });
  const headers = { accept: 'application/json', 'user-agent': 'molecule-gates' };
  return async (method, url, data, signal) => {
    try {
      const request = { signal, parseSuccessResponseBody: false };
      const response = await octokit.request({ method, url, headers, request, ...(data && { data }) });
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
