import { resolve } from 'node:path';
import { LiveGitea } from '@molecule/gates-testkit/live/gitea';
import { changeTo, judged } from './change';
import { inMegabytes, inSeconds, table } from './figures';
import { gates, measureInTurns, type Contender } from './measure';
import { describeWorkflows, type Workflows } from './workflows';

type Script = 'pre-flip-script' | 'no-paths-script' | 'context-script';

export interface PeerOptions {
  readonly giteaBin: string;
  readonly workflows: Workflows;
  /** Paths. A gate whose peer is left out runs alone. */
  readonly peers: { readonly python: string } & Readonly<Partial<Record<Script | 'actionlint', string>>>;
  readonly rounds: number;
  /** Only the work whose name holds this text. */
  readonly only?: string;
}

interface Match {
  readonly work: string;
  readonly ours: Contender;
  readonly peer?: Contender;
}

/** The gates and their peers, from a checkout, against a real Gitea. */
export async function againstPeers(options: PeerOptions): Promise<string> {
  // The workflows may be anyone's, so this server has no runner and no Actions.
  const live = new LiveGitea({ giteaBin: options.giteaBin, settings: { actions: { ENABLED: false } } });
  await live.start();
  try {
    const rows = [];
    const matches = (await setUp(live, options)).filter(({ work }) => work.includes(options.only ?? ''));
    for (const match of matches) rows.push(...(await play(match, options.rounds)));
    return `Against peers: ${describeWorkflows(options.workflows)}, Gitea ${live.version}\n\n${table(rows)}`;
  } finally {
    await live.stop();
  }
}

async function setUp(live: LiveGitea, { workflows, peers }: PeerOptions): Promise<Match[]> {
  const change = changeTo(workflows, live.version);
  const repo = await live.createRepo({ files: change.base });
  const { dir } = repo.clone;
  const base = repo.clone.sha();
  await repo.protect('main', [change.required]);
  const head = await repo.push('topic', change.head);
  const env = { ...repo.env(), BRANCH: 'main', BASE_REF: 'main', BASE_SHA: base, HEAD_SHA: head };

  const lint = (gate: keyof typeof judged, script: Script, prints: RegExp): Match => ({
    work: gate,
    ours: {
      command: gates(gate),
      dir,
      server: { url: live.url, env: (url) => ({ ...env, GITEA_HOST: url }) },
      prints: judged[gate],
    },
    peer: given(peers[script], (path) => ({
      command: [peers.python, path],
      dir,
      server: { url: live.url, env: (url) => ({ ...env, GITEA_HOST: new URL(url).host }) },
      prints,
    })),
  });
  const audit = (work: string, pattern: string, variables: Contender['env'] = {}): Match => ({
    work,
    ours: {
      command: gates('audit', '--offline', '--gitea-version', live.version, '--require', pattern),
      dir,
      env: variables,
      prints: judged.audit,
    },
    peer: given(peers.actionlint, (path) => ({
      command: [path, '-shellcheck=', '-pyflakes=', '-oneline', ...Object.keys(workflows)],
      dir,
      // It prints nothing for workflows without a fault.
      prints: /^/,
    })),
  });
  return [
    lint('lint-pre-flip', 'pre-flip-script', /detected 1 /),
    lint('lint-required-no-paths', 'no-paths-script', /all 1 resolvable/),
    lint('lint-required-context-exists-in-bp', 'context-script', /new emission/),
    audit('audit --offline', change.required),
    audit('audit --offline, no code cache', change.required, { NODE_DISABLE_COMPILE_CACHE: '1' }),
    audit('audit --offline, under *', '*'),
  ];
}

function given(path: string | undefined, peerAt: (path: string) => Contender): Contender | undefined {
  return path === undefined ? undefined : peerAt(resolve(path));
}

async function play({ work, ours, peer }: Match, rounds: number): Promise<Record<string, string | number>[]> {
  const results = await measureInTurns(peer ? [ours, peer] : [ours], rounds);
  const peerSeconds = results[1]?.seconds;
  return results.map(({ seconds, cpuSeconds, peakBytes, requests }, index) => ({
    Work: index === 0 ? work : '  its peer',
    Time: inSeconds(seconds),
    Ratio: index === 0 && peerSeconds ? (seconds / peerSeconds).toFixed(2) : '',
    CPU: `${cpuSeconds.toFixed(2)} s`,
    'Peak memory': inMegabytes(peakBytes),
    Requests: requests,
  }));
}
