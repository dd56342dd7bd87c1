import * as v from 'valibot';
import { UsageError } from '../../base/errors';
import { once } from '../../base/once';
import { Api } from './api';
import { Connection, type ConnectionOptions } from './connection';

/** One server. The files beside this one hold its routes, a resource each. */
export class Gitea {
  readonly url: string;
  readonly hasToken: boolean;
  /** Below `/api/v1`. */
  readonly api: Api;
  /** The pages that browsers see. */
  readonly web: Api;

  readonly version = once(async () => (await this.api.get(['version'], v.object({ version: v.string() }))).version);

  constructor(options: ConnectionOptions) {
    this.url = options.serverUrl;
    this.hasToken = Boolean(options.token);
    this.web = new Api(new Connection(options), []);
    this.api = this.web.below('api', 'v1');
  }

  repo(fullName: string): Repo {
    const [, owner, name] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName) ?? [];
    if (!owner || !name) throw new UsageError(`"${fullName}" is not a repository's name: write it as owner/name.`);
    return { gitea: this, owner, name, fullName, api: this.api.below('repos', owner, name) };
  }
}

export interface Repo {
  readonly gitea: Gitea;
  readonly owner: string;
  readonly name: string;
  readonly fullName: string;
  /** Below `/api/v1/repos/{owner}/{name}`. */
  readonly api: Api;
}
