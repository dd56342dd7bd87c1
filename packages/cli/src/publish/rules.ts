import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'publish-foreign-repository': {
    about: 'The repository of an action holds something that `gates publish` did not put there.',
    severity: 'error',
    help: 'It is left alone. Rename or delete that repository, or name another organisation with `--org`.',
  },
  'publish-clone-behind': {
    about: 'The server has a newer version of an action than this clone.',
    severity: 'warning',
    help: 'The action is not published. Update the clone. To publish the older files as a new version, give `--bump`.',
  },
  'publish-number-taken': {
    about: 'A tagged version is published under another number, because its own number is already used on the server.',
    severity: 'warning',
    help: 'Publish with `--tagged`, so that no version is made between two tags.',
  },
  'publish-uncommitted': {
    about: 'Changes that are not committed are not published.',
    severity: 'warning',
    help: 'Run `pnpm bundle`, commit, and publish again.',
  },
  'actions-not-public': {
    about: 'A runner cannot fetch an action that is not public.',
    severity: 'warning',
    help: 'Make the organisation and the repositories of the actions public.',
  },
  'actions-short-form': {
    about: 'A `uses:` without a URL is fetched from github.com, unless the server says otherwise.',
    severity: 'warning',
    help: 'Set `DEFAULT_ACTIONS_URL = self` under `[actions]` in the `app.ini` of the server, or write the whole URL in `uses:`.',
  },
} satisfies RuleDeclarations;
