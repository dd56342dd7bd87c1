import { jobAddressOf, type Repo, type Repository, type Status } from '@molecule/gates-core/gitea';
import { markdownLink } from '@molecule/gates-core/tell';

/** Addresses for people. The one by which a runner reaches the server may be an internal one. */
export class Links {
  private readonly home: string;

  constructor(
    private readonly repo: Repo,
    settings: Repository | undefined,
  ) {
    this.home = settings?.html_url || `${repo.gitea.url}/${repo.fullName}`;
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
