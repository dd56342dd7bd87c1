import * as v from 'valibot';
import { CouldNotCheck, UsageError } from '../../base/errors';
import type { Call, Connection, GitPart } from './connection';
import { requestLimits } from './limits';
import { readBytes } from './read-bytes';

/** A route's path, a segment an entry. Each is encoded, so split a name whose slashes belong to the path. */
export type Route = readonly (string | number)[];
/** A list repeats its name for each entry. */
export type Query = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;
export type Shape<T> = v.GenericSchema<unknown, T>;

export interface Paging<Row = unknown> {
  readonly query?: Query;
  /** Stop once this many rows are in hand. */
  readonly most?: number;
  /** For a route whose X-Total-Count is not the whole list's: it ends only after this many empty pages in a row. */
  readonly emptyPagesToEnd?: number;
  /** For a route that takes rows out after paging, and still counts them in X-Total-Count: an empty page is not its end. */
  readonly hidesRows?: boolean;
  /** Stop after the page that holds such a row. */
  readonly until?: (row: Row) => boolean;
}

const largestPage = 50;

/** A list as Gitea sends it: `null` when there is nothing in it. */
export function rowsOf<T>(row: Shape<T>): Shape<T[]> {
  return v.nullish(v.array(row), []);
}

/** Typed requests below one path of a server. */
export class Api {
  constructor(
    private readonly connection: Connection,
    private readonly prefix: Route,
  ) {}

  below(...route: Route): Api {
    return new Api(this.connection, [...this.prefix, ...route]);
  }

  async get<T>(route: Route, shape: Shape<T>, query?: Query): Promise<T> {
    return this.read(route, (body) => readJson(body, shape), { query });
  }

  /** An answer that is not JSON, as it streams in. `consume` starts from the beginning on each try. */
  async read<T>(
    route: Route,
    consume: Call<T>['consume'],
    { query, ...how }: { query?: Query; isLog?: boolean; git?: GitPart } = {},
  ): Promise<T> {
    return this.connection.call({ method: 'GET', path: this.pathOf(route, query), ...how, consume });
  }

  async postToGit<T>(route: Route, git: GitPart, consume: Call<T>['consume']): Promise<T> {
    return this.connection.call({ method: 'POST', path: this.pathOf(route), git, consume });
  }

  /** Sent once, whatever happens. An answer without a body is read as `null`. */
  async write<T>(
    method: Exclude<Call<T>['method'], 'GET'>,
    route: Route,
    body: object | undefined,
    shape: Shape<T>,
  ): Promise<T> {
    return this.connection.call({
      method,
      path: this.pathOf(route),
      body,
      consume: (answer) => readJson(answer, shape, 'null'),
    });
  }

  /**
   * Every row of a paged route. The server may cap a page at any size and often sends no Link, so a short page proves
   * nothing: only the total, or an empty page, ends the list.
   */
  async list<T>(route: Route, page: Shape<T[]>, paging: Paging<T> = {}): Promise<T[]> {
    const { query, most = Infinity, emptyPagesToEnd, hidesRows, until } = paging;
    const all: T[] = [];
    let emptyPages = 0;
    for (let number = 1; number <= requestLimits.pages; number++) {
      const { rows, total } = await this.read(
        route,
        async (body, headers) => ({ rows: await readJson(body, page), total: Number(headers['x-total-count'] ?? NaN) }),
        { query: { ...query, page: number, limit: Math.min(most, largestPage) } },
      );
      all.push(...rows);
      emptyPages = rows.length === 0 ? emptyPages + 1 : 0;
      const reachedTotal = emptyPagesToEnd === undefined && all.length >= total;
      const hasEnough = all.length >= most || (until !== undefined && rows.some(until));
      // An empty page before the end holds at least one hidden row.
      const mayHideMore = hidesRows && all.length + emptyPages < total;
      const ranOut = emptyPages >= (emptyPagesToEnd ?? 1) && !mayHideMore;
      if (reachedTotal || hasEnough || ranOut) return all.slice(0, most);
    }
    throw new CouldNotCheck(`GET ${this.pathOf(route)} is longer than the limit of ${requestLimits.pages} pages.`);
  }

  private pathOf(route: Route, query: Query = {}): string {
    const path = [...this.prefix, ...route].map(String).map(encodeSegment).join('/');
    const given = Object.entries(query).flatMap(([name, value]) =>
      [value ?? []].flat().map((entry): [string, string] => [name, String(entry)]),
    );
    const search = new URLSearchParams(given);
    return given.length === 0 ? `/${path}` : `/${path}?${search.toString()}`;
  }
}

function encodeSegment(segment: string): string {
  // Encoded or not, these would be resolved as steps in the path.
  if (['', '.', '..'].includes(segment)) throw new UsageError(`"${segment}" cannot be part of a name on Gitea.`);
  return encodeURIComponent(segment);
}

export async function readJson<T>(body: AsyncIterable<Uint8Array>, shape: Shape<T>, ifEmpty = ''): Promise<T> {
  const text = (await readBytes(body)).toString();
  let json: unknown;
  try {
    json = JSON.parse(text || ifEmpty);
  } catch {
    throw new Error(`the answer is ${text.trimStart().startsWith('<') ? 'an HTML page' : 'not JSON'}, so not Gitea's`);
  }
  const result = v.safeParse(shape, json, { abortEarly: true });
  if (result.success) return result.output;
  throw new Error(`the answer is not shaped like Gitea's at ${v.getDotPath(result.issues[0]) ?? 'its top'}`);
}
