import { shortened } from '@molecule/gates-core/base';
import type { Exchange } from './plugin';
import { textOf, type Request } from './requests';

const longestBody = 600;

/** One request whose answer was not the expected one. */
export interface Evidence {
  readonly request: string;
  readonly expected: string;
  readonly received: string;
}

/** The plugin does not do what a check says. */
export class Mismatch extends Error {
  constructor(readonly evidence: readonly Evidence[]) {
    super('The plugin does not do what the check says.');
  }
}

/** A step that only prepares a check failed, so the check itself shows nothing. */
export class Blocked extends Error {}

export function describeRequest({ method, path, body }: Request): string {
  return `${method} ${path} ${shortened(textOf(body), longestBody)}`.trimEnd();
}

export function describeAnswer({ status, headers, text }: Exchange): string {
  const location = status >= 300 && status < 400 && headers.get('location');
  return `${status} ${shortened(location ? `with a redirect to ${location}` : text.trim(), longestBody)}`.trimEnd();
}

export function evidenceOf(exchange: Exchange, expected: string, received = describeAnswer(exchange)): Evidence {
  return { request: describeRequest(exchange.request), expected, received };
}

export function verify(exchange: Exchange, expected: string, holds: boolean): void {
  if (!holds) throw new Mismatch([evidenceOf(exchange, expected)]);
}
