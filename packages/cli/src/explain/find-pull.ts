import { listed, quoted, UsageError } from '@molecule/gates-core/base';
import { serverUrlOf } from '@molecule/gates-core/gate';
import { Gitea, isFromFork, listOpenPulls, type Pull } from '@molecule/gates-core/gitea';
import { askGit } from '@molecule/gates-core/sources';
import { Subject, type Settings } from '@molecule/gates-core/subject';

const howToName = 'Give its number or its URL: gates explain 123.';

/** The subject whose pull request is meant: by number, by URL, by the flags, or by the checkout's branch. */
export async function subjectOfPull(given: string | undefined, subject: Subject): Promise<Subject> {
  if (given !== undefined && !/^#?[1-9]\d{0,14}$/.test(given)) return fromUrl(given, subject);
  if (given === undefined && (await subject.pull())) return subject;
  const pull = given === undefined ? (await ofCurrentBranch(subject)).number : Number(given.replace('#', ''));
  return about(subject, { pull }, await subject.requireGitea());
}

/** Commits that variables in the shell name must not stand in for those of the pull request. */
function about({ settings }: Subject, changes: Partial<Settings>, gitea?: Gitea): Subject {
  return new Subject({ ...settings, base: undefined, head: undefined, ...changes }, gitea);
}

function fromUrl(given: string, subject: Subject): Subject {
  const [, server, repo, number] =
    /^(https?:\/\/[^?#]+?)\/([\w.-]+\/[\w.-]+)\/pulls\/([1-9]\d{0,14})(?:[/?#].*)?$/i.exec(given) ?? [];
  if (!server) throw new UsageError(`"${given}" is neither the number nor the URL of a pull request. ${howToName}`);
  const serverUrl = serverUrlOf(server);
  // A token that was given for one server never follows a link to another.
  const isElsewhere = (subject.settings.serverUrl ?? serverUrl) !== serverUrl;
  const token = isElsewhere ? undefined : subject.settings.token;
  return about(subject, { serverUrl, repo, token, pull: Number(number), job: undefined });
}

async function ofCurrentBranch(subject: Subject): Promise<Pull> {
  const { dir = '.' } = subject.settings;
  const sha = await askGit(dir, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  if (!sha) throw new UsageError(`Which pull request? ${howToName}`);
  const repo = await subject.requireRepo();
  const ref = await askGit(dir, ['symbolic-ref', '--quiet', 'HEAD']);
  const name = ref?.replace(/^refs\/heads\//, '');
  const upstream = name && (await askGit(dir, ['config', `branch.${name}.merge`]))?.replace(/^refs\/heads\//, '');
  const open = await listOpenPulls(repo);

  // Any fork can have a branch of the same name. It is this one only if the checkout has its head.
  const isOwn = async (pull: Pull): Promise<boolean> =>
    !isFromFork(pull) || (await subject.revisions.commits.openLocal(pull.head.sha)) !== undefined;
  const named: Pull[] = [];
  for (const pull of open) if (pull.head.ref === name && (await isOwn(pull))) named.push(pull);
  // A branch often tracks the branch that it goes into, whose own pull request is not meant.
  const isTarget = open.some(({ base }) => base.ref === upstream) || upstream === (await subject.defaultBranch());
  const tracked = isTarget ? [] : open.filter((pull) => pull.head.ref === upstream && !isFromFork(pull));
  const [found, ...others] =
    [named, tracked, open.filter(({ head }) => head.sha === sha)].find((pulls) => pulls.length > 0) ?? [];

  const what = name ? `the branch ${quoted(name)}` : 'this commit';
  if (!found) throw new UsageError(`${repo.fullName} has no open pull request for ${what}. ${howToName}`);
  if (others.length === 0) return found;
  const choices = listed([found, ...others].map(({ number, base }) => `#${number} into ${base.ref}`));
  throw new UsageError(`${repo.fullName} has several open pull requests for ${what}: ${choices}. ${howToName}`);
}
