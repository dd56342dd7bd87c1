import { jobAddressOf, unlessRefusedTwice, type Repo, type Status } from '@molecule/gates-core/gitea';
import { markdownLink } from '@molecule/gates-core/tell';
import * as v from 'valibot';

/** Addresses for people. The one by which a runner reaches the server may be an internal one. */
export class Links {
  private constructor(
    private readonly repo: Repo,
    private readonly home: string,
  ) {}

  static async read(repo: Repo): Promise<Links> {
    const shape = v.object({ html_url: v.optional(v.string()) });
    const found = await unlessRefusedTwice([403, 404], () => repo.api.get([], shape));
    return new Links(repo, found?.html_url || `${repo.gitea.url}/${repo.fullName}`);
  }

  /** The page that a status links to, if it is a web page. */
  runUrl(status: Status): string | undefined {
    const address = status.targetUrl.startsWith('/') ? jobAddressOf(status, this.repo) : undefined;
    if (address) return `${this.home}/actions/runs/${address.run}/jobs/${address.job}`;
    return /^https?:\/\//i.test(status.targetUrl) ? status.targetUrl : undefined;
  }

  runMarkdown(status: Status | undefined): string {
    const url = status && this.runUrl(status);
    return url ? markdownLink('open', url) : '';
  }

  commitMarkdown(sha: string): string {
    return markdownLink(sha.slice(0, 10), `${this.home}/commit/${sha}`);
  }
}
