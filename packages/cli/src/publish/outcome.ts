import { aligned, counted, formatVersion, listed, type Outcome } from '@molecule/gates-core/base';
import type { Profile } from '@molecule/gates-core/profile';
import { shortForm, unreadableByRunners } from './findings';
import type { Organisation } from './organisation';
import { takesFullUrls, usesLine } from './pin';
import type { Published } from './publish-action';

export interface Failure extends Partial<Omit<Published, 'change'>> {
  readonly action: string;
  readonly change: 'failed';
}

export function outcomeOf(
  results: readonly (Published | Failure)[],
  org: Organisation,
  dryRun: boolean,
  profile: Profile,
): Outcome {
  const home = { serverUrl: org.gitea.url, org: org.name };
  const actions = results.map(({ action, change, newest }) => {
    // A dry run's new commit is on no server, so a line that pins it would not work.
    const pin = dryRun && change === 'new' ? undefined : newest;
    const version = newest && formatVersion(newest.version);
    return { action, change, version, commit: pin?.commit, uses: pin && usesLine(home, action, pin) };
  });
  const words = {
    new: dryRun ? 'would be published' : 'published',
    repaired: `unchanged; its major tag ${dryRun ? 'would be' : 'was'} corrected`,
    unchanged: 'unchanged',
    refused: 'refused',
    failed: 'failed',
  };
  const table = aligned(results.map(({ action, change, newest }) => [action, newest?.name ?? '', words[change]]));
  const pins = actions.flatMap(({ uses }) => uses ?? []);
  const creation = dryRun && !org.visibility ? [`The organisation ${org.name} would be created.`] : [];

  const hidden = (org.visibility ?? 'public') === 'public' ? results.filter(({ isPrivate }) => isPrivate) : results;
  const published = results.filter(({ change }) => change === 'new').length;
  const done = `${dryRun ? 'Would publish' : 'Published'} ${counted(published, 'new version')}`;
  return {
    findings: [
      ...results.flatMap(({ findings = [] }) => findings),
      ...(hidden.length > 0 ? [unreadableByRunners(listed(hidden.map(({ action }) => `${org.name}/${action}`)))] : []),
      ...(takesFullUrls(home) ? [] : [shortForm(profile)]),
    ],
    lines: [...creation, ...table, ...(pins.length > 0 ? ['', ...pins] : [])],
    checked: { actions: results.length, published },
    summary: `${done} of ${counted(results.length, 'action')} to ${org.gitea.url}/${org.name}`,
    details: { actions },
  };
}
