import type { Call } from './call';
import type { Answer } from './exchange';

export interface Page<Row> {
  rows: Row[];
  headers: Record<string, string>;
}

function links({ url }: Call, page: number, last: number): string {
  const link = (to: number, relation: string): string => {
    const target = new URL(url);
    target.searchParams.set('page', String(to));
    target.searchParams.sort();
    return `<${target.href}>; rel="${relation}"`;
  };
  const onward = page < last ? [link(page + 1, 'next'), link(last, 'last')] : [];
  return [...onward, ...(page > 1 ? [link(1, 'first'), link(page - 1, 'prev')] : [])].join(',');
}

export interface Paging {
  /** Whether the route sends `Link`. */
  link?: boolean;
  /** Whether it sends `X-HasMore`. */
  hasMore?: boolean;
  /** Whether it returns everything without `page`, on the releases that do so. */
  needsPage?: boolean;
  /** The length of a page, where the route ignores `limit`. */
  fixedSize?: number;
}

export function pageOf<Row>(call: Call, all: Row[], paging: Paging = {}): Page<Row> {
  const { query, gitea } = call;
  const page = Math.max(1, Number(query.get('page')) || 1);
  const size = Math.min(Number(query.get('limit')) || gitea.defaultPageSize, gitea.maxPageSize);
  const last = Math.ceil(all.length / size);
  const link = paging.link ? links(call, Math.min(page, last), last) : '';
  const length = paging.fixedSize ?? size;
  const isWhole = paging.needsPage && !query.has('page') && gitea.release.listsAllWithoutPage;
  return {
    rows: isWhole ? all : all.slice((page - 1) * length, page * length),
    headers: {
      'X-Total-Count': String(all.length),
      ...(link !== '' && { Link: link }),
      ...(paging.hasMore && { 'X-HasMore': String(page < last) }),
    },
  };
}

export function paged<Row>(call: Call, all: Row[], view: (row: Row) => unknown, paging?: Paging): Answer {
  const { rows, headers } = pageOf(call, all, paging);
  return { headers, body: rows.map((row) => view(row)) };
}

/** Whether the release sent `Link` in the recorded sample. */
export const sentLink = ({ gitea }: Call, sample: string): boolean => 'Link' in gitea.release.sample(sample).headers;
