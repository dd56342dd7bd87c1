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

interface Asked {
  readonly method: string;
  readonly path: string;
}

const repositoryIn = (address: string): string | undefined => /\/api\/v1\/repos\/([^/]+\/[^/?]+)/.exec(address)?.[1];

export function remedyForRedirect(path: string, location = ''): string {
  const [asked, offered] = [repositoryIn(path), repositoryIn(location)];
  if (asked && offered && asked.toLowerCase() !== offered.toLowerCase()) {
    return `The repository \`${asked}\` was renamed or moved to \`${offered}\`. Use the new name.`;
  }
  return 'Use the address at which Gitea itself answers, with no login page or redirect in between.';
}

const scopes: Readonly<Record<string, string>> = {
  pulls: 'pull-requests',
  issues: 'issues',
  labels: 'issues',
  actions: 'actions',
};

/** The line of a job's `permissions:` that a request to a repository takes. */
function permissionFor({ method, path }: Asked): string | undefined {
  const [, part] = /^\/api\/v1\/repos\/[^/]+\/[^/]+\/(\w+)/.exec(path) ?? [];
  return part && `${scopes[part] ?? 'contents'}: ${method === 'GET' ? 'read' : 'write'}`;
}

export function remedyFor(status: number, hasToken: boolean, asked: Asked): string {
  if (status === 429) return 'The server limits requests: run again later.';
  if (status >= 500) return 'The server, or a proxy in front of it, is failing: run again when it is back.';
  if (!hasToken && status <= 404) {
    return 'No token was sent: name the server (--server-url or GITEA_HOST) and give one (--token or GITEA_TOKEN).';
  }
  if (status === 401) return 'The token is wrong or has expired: give a valid one.';
  const permission = permissionFor(asked);
  if (status === 403) {
    const widen = permission ? `add \`${permission}\` to the job's` : "widen the job's";
    return `Give a token that may do this, or ${widen} \`permissions:\`.`;
  }
  if (status !== 404) return 'The message from the server says what to change.';
  if (!permission) return 'Check the server, the repository and the name, and that the token may read them.';
  return (
    'The server gives the same answer when the token may not see it. ' +
    `In a job on Gitea 1.26 or later, add \`${permission}\` to \`permissions:\`. ` +
    "Otherwise check the token's access, the repository and the name."
  );
}

/** What an error's body says, in short. */
export function serverWords(body: unknown, secret?: string): string {
  const text = typeof body === 'object' && body !== null && 'message' in body ? body.message : body;
  if (typeof text !== 'string') return '';
  const masked = secret ? text.replaceAll(secret, '***') : text;
  return masked.trimStart().startsWith('<') ? 'an HTML page' : masked.trim().slice(0, 300);
}
