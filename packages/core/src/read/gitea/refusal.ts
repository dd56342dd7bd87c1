import { CouldNotCheck } from '../../base/errors';

/** The server answered, and said no. */
export class Refusal extends CouldNotCheck {
  override readonly name: string = 'Refusal';

  constructor(
    readonly request: string,
    readonly status: number,
    readonly words: string,
    remedy: string,
  ) {
    super(`${request} was answered with ${status}${words && ` "${words}"`}. ${remedy}`);
  }
}

/** The result, or `undefined` if the server refused with one of these statuses. A 404 alone proves no absence. */
export async function unlessRefused<T>(statuses: readonly number[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Refusal && statuses.includes(error.status)) return undefined;
    throw error;
  }
}

export function remedyFor(status: number, hasToken: boolean): string {
  if (status < 400) return 'Use the address at which Gitea itself answers, past any login page or redirect.';
  if (status === 429) return 'The server limits requests: run again later.';
  if (status >= 500) return 'The server, or a proxy before it, is failing: run again when it is back.';
  if (!hasToken && status <= 404) {
    return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
  }
  if (status === 401) return 'The token is wrong or has expired: give a valid one.';
  if (status === 403) return "Give a token that may do this, or widen the job's `permissions:`.";
  if (status === 404) return 'Check the server, the repository and the name, and that the token may read them.';
  return "Correct what the server's words name.";
}

/** What an error's body says, in short. */
export function serverWords(body: unknown): string {
  const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
  if (typeof text !== 'string') return '';
  return text.trimStart().startsWith('<') ? 'an HTML page' : text.trim().slice(0, 300);
}
