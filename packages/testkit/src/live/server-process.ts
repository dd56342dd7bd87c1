import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { listenOnLoopback, send } from '../http';
import { Daemon } from './daemon';
import { poll } from './poll';

export const ADMIN = 'root';
/** Of every user on a test server. */
export const PASSWORD = 'not-a-secret-1';

/** Sections of `app.ini`. */
export type Settings = Record<string, Record<string, string | number | boolean>>;

export function versionOf(binary: string): string {
  const banner = execFileSync(resolve(binary), ['--version'], { encoding: 'utf8' });
  const version = /version (\S+)/i.exec(banner)?.[1];
  if (version === undefined) throw new Error(`${binary} does not look like Gitea: --version printed ${banner}`);
  return version;
}

async function freeOrigin(): Promise<string> {
  const probe = createServer();
  const origin = await listenOnLoopback(probe);
  await new Promise((closed) => probe.close(closed));
  return origin;
}

function defaultSettings(dir: string, url: string): Settings {
  const staticRoot = process.env.GITEA_STATIC_ROOT;
  return {
    DEFAULT: { RUN_USER: userInfo().username, WORK_PATH: dir, I_AM_BEING_UNSAFE_RUNNING_AS_ROOT: true },
    server: {
      HTTP_ADDR: '127.0.0.1',
      HTTP_PORT: new URL(url).port,
      ROOT_URL: `${url}/`,
      OFFLINE_MODE: true,
      DISABLE_SSH: true,
      GRACEFUL_HAMMER_TIME: '0s',
      ...(staticRoot && { STATIC_ROOT_PATH: resolve(staticRoot) }),
    },
    database: { DB_TYPE: 'sqlite3', PATH: join(dir, 'gitea.db'), SQLITE_JOURNAL_MODE: 'WAL', SQLITE_TIMEOUT: 20_000 },
    security: { INSTALL_LOCK: true, PASSWORD_HASH_ALGO: 'pbkdf2$1$32' },
    // The RSA key for OAuth2 takes seconds to make.
    oauth2: { ENABLED: false, JWT_SIGNING_ALGORITHM: 'HS256' },
    repository: { DEFAULT_BRANCH: 'main' },
    indexer: { ISSUE_INDEXER_TYPE: 'db', REPO_INDEXER_ENABLED: false },
    queue: { TYPE: 'channel' },
    // A push returns only once its runs exist, so that "nothing was posted" needs no waiting.
    'queue.push_update': { TYPE: 'immediate' },
    'cron.update_checker': { ENABLED: false },
    actions: { ENABLED: true, DEFAULT_ACTIONS_URL: 'self' },
    log: { MODE: 'console', LEVEL: 'Warn' },
  };
}

function toIni(defaults: Settings, overrides: Settings): string {
  const section = (name: string): string[] => [
    `[${name}]`,
    ...Object.entries({ ...defaults[name], ...overrides[name] }).map(([key, value]) => `${key} = ${value}`),
  ];
  return Object.keys({ ...defaults, ...overrides })
    .flatMap(section)
    .join('\n');
}

export class ServerProcess extends Daemon {
  private readonly flags = ['--work-path', this.dir, '--config', join(this.dir, 'app.ini')];

  /** Sets up an empty server with one administrator, starts it and returns its address. */
  async serve(settings: Settings): Promise<string> {
    const url = await freeOrigin();
    writeFileSync(join(this.dir, 'app.ini'), toIni(defaultSettings(this.dir, url), settings));
    await this.command(...this.flags, 'migrate');
    const admin = ['--username', ADMIN, '--password', PASSWORD, '--email', `${ADMIN}@example.com`, '--admin'];
    await this.command(...this.flags, 'admin', 'user', 'create', ...admin, '--must-change-password=false');
    this.start(...this.flags, 'web');
    await poll('Gitea to answer', async () => {
      if (!this.running) {
        throw new Error(`Gitea stopped. A binary without embedded assets needs GITEA_STATIC_ROOT.\n${this.log()}`);
      }
      return send('GET', `${url}/api/v1/version`).catch(() => undefined);
    });
    return url;
  }

  async runnerToken(): Promise<string> {
    const printed = await this.command(...this.flags, 'actions', 'generate-runner-token');
    return printed.slice(printed.lastIndexOf('\n') + 1);
  }
}
