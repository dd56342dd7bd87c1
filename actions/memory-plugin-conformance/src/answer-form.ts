import type { Claim } from './claim';
import { evidenceOf, type Evidence } from './evidence';
import { succeeded, type Exchange } from './plugin';
import { errorShape, lackOf } from './shapes';

const errorBody: Claim = { id: 'error-shape', level: 'must', claim: 'a refusal has a known code and a message' };
const errorCode: Claim = { id: 'error-code', level: 'inferred', claim: "an error's code goes with its status" };
const mediaType: Claim = { id: 'media-type', level: 'must', claim: 'a body is application/json, and a 204 has none' };

/** What is asked of every answer, beside the shape of a success. */
export const formClaims = [errorBody, errorCode, mediaType];

const codes: Readonly<Record<number, string>> = { 400: 'bad_request', 403: 'forbidden', 404: 'not_found' };

export interface Flaw extends Claim {
  readonly evidence: readonly Evidence[];
}

/** What is wrong with the form of an answer whose status was right. */
export function flawsOf(exchange: Exchange): Flaw[] {
  const { request, status, headers, text, json, fields } = exchange;
  if (status === 404 && request.mayMissRoute) return [];
  const flaws: Flaw[] = [];
  const add = (claim: Claim, expected: string, received?: string): void =>
    void flaws.push({ ...claim, evidence: [evidenceOf(exchange, expected, received)] });

  const type = headers.get('content-type') ?? 'none';
  if (text !== '' && !/^application\/json\s*(;|$)/i.test(type)) {
    add(mediaType, 'Content-Type: application/json', `${status} with Content-Type: ${type}`);
  }
  const length = Number(headers.get('content-length'));
  if (status === 204 && length > 0) add(mediaType, 'no body', `204 with Content-Length: ${length}`);

  if (!succeeded(exchange)) {
    const lack = lackOf(errorShape, json);
    if (lack) add(errorBody, lack);
    else if (fields.code !== codes[status]) add(errorCode, `the code ${codes[status]}`);
  } else if (request.success) {
    const lack = lackOf(request.success.shape, json);
    if (lack) add({ id: request.success.id, level: 'must', claim: 'the answer has the shape of the contract' }, lack);
  }
  return flaws;
}
