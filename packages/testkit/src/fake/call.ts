import { oncePerKey } from '@molecule/gates-core/base';
import { RECORDED_ORIGIN, type Json } from '../recordings';
import type { Actor } from './accounts';
import type { Answer } from './exchange';
import type { FakeGitea } from './gitea';
import type { FakeRepo } from './repo';

/** A request, as a route's handler sees it. */
export interface Call {
  gitea: FakeGitea;
  url: URL;
  query: URLSearchParams;
  /** The decoded value of a `{name}` or `{name...}` of the pattern. */
  param: (name: string) => string;
  body: Json;
  /** Undefined without a token. */
  actor?: Actor;
}

export interface RepoCall extends Call {
  repo: FakeRepo;
}

/** Returning nothing passes the request on to the next route that matches. */
export type Handler = (call: Call) => Answer | undefined | Promise<Answer | undefined>;

export interface Route {
  method: string;
  pattern: string;
  handler: Handler;
}

/** Thrown by a handler to answer at once. */
export class Refusal extends Error {
  constructor(readonly answer: Answer) {
    super(`Refused with ${answer.status}`);
  }
}

/** Answers as the real server did in the recorded sample, with `now` where that said `then`. */
export function refuse({ gitea }: Call, sample: string, then = '', now = then): never {
  const { code, body } = gitea.release.sample(sample);
  const text = JSON.stringify(body).replace(then, () => JSON.stringify(now).slice(1, -1));
  throw new Refusal({ status: code, body: JSON.parse(text.replaceAll(RECORDED_ORIGIN, gitea.url)) });
}

export const notFound = (call: Call): never => refuse(call, 'missing issue');

export const noSuchRoute: Answer = { status: 404, body: '404 page not found\n' };

const expressionOf = oncePerKey((pattern: string): RegExp => {
  const source = pattern.replace(
    /\{(\w+)(\.\.\.)?\}/g,
    (_, name: string, rest) => `(?<${name}>${rest ? '.+' : '[^/]+'})`,
  );
  return new RegExp(`^${source}$`);
});

/** The values of the pattern's `{name}` (one segment) and `{name...}` (several), if the path matches. */
export function matchPath(pattern: string, path: string): Record<string, string> | undefined {
  const match = expressionOf(pattern).exec(path);
  return match ? { ...match.groups } : undefined;
}
