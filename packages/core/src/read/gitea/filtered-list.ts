import { CouldNotCheck } from '../../base/errors';
import { readJson, type Api, type Route, type Shape } from './api';
import { requestLimits } from './limits';

/**
 * Every row of a route that cuts its pages first, and then leaves out what the token may not see. Any page can be empty
 * there, and the total counts the hidden rows too.
 */
export async function listFiltered<T>(api: Api, route: Route, shape: Shape<T[]>): Promise<T[]> {
  const all: T[] = [];
  let longestPage = 1;
  for (let page = 1; page <= requestLimits.pages; page++) {
    const { rows, link, total } = await api.read(
      route,
      async (body, headers) => ({
        rows: await readJson(body, shape),
        link: headers.link,
        total: Number(headers['x-total-count'] ?? NaN),
      }),
      { query: { page, limit: 50 } },
    );
    all.push(...rows);
    longestPage = Math.max(longestPage, rows.length);
    // Without a link, the pages so far have covered at least as many rows as the longest one held.
    const hasCoveredAll = Number.isNaN(total) ? rows.length === 0 : page * longestPage >= total;
    if (link ? !link.includes('rel="next"') : hasCoveredAll) return all;
  }
  throw new CouldNotCheck(`The list ${route.join('/')} is longer than the limit of ${requestLimits.pages} pages.`);
}
