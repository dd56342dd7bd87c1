import type { Finding, Tag } from '@molecule/gates-core/base';
import type { Profile } from '@molecule/gates-core/profile';

export function foreignRepository(repo: string): Finding {
  return {
    rule: 'publish-foreign-repository',
    severity: 'error',
    message: `${repo} contains something that "gates publish" did not put there, so it is not changed`,
    fix: 'rename or delete that repository, or name another organisation with --org',
  };
}

export function olderThanPublished(action: string, own: Tag, newest: Tag): Finding {
  return {
    rule: 'publish-clone-behind',
    severity: 'warning',
    message: `this clone has ${action} ${own.name} and the server has ${newest.name}, so it is not published`,
    fix: 'update the clone; to publish the older files as a new version, give --bump',
  };
}

export function numberTaken(tag: Tag, published: string): Finding {
  return {
    rule: 'publish-number-taken',
    severity: 'warning',
    message: `the files of ${tag.name} become ${published}, because that number is already used on the server`,
    fix: 'publish with --tagged, so that no version is made between two tags',
  };
}

export const uncommittedChanges: Finding = {
  rule: 'publish-uncommitted',
  severity: 'warning',
  message: 'changes that are not committed are not published',
  fix: 'run "pnpm bundle", commit, and publish again',
};

export function unreadableByRunners(what: string): Finding {
  return {
    rule: 'actions-not-public',
    severity: 'warning',
    message: `a runner cannot fetch an action that is not public: ${what}`,
    fix: 'make the organisation and the repositories of the actions public',
  };
}

export function shortForm({ product }: Profile): Finding {
  const host = product === 'Forgejo' ? 'data.forgejo.org' : 'github.com';
  return {
    rule: 'actions-short-form',
    severity: 'warning',
    message: `a \`uses:\` without a URL is fetched from ${host} unless the server says otherwise`,
    fix: "set DEFAULT_ACTIONS_URL = self under [actions] in the server's app.ini",
  };
}
