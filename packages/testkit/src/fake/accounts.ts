import { randomBytes } from 'node:crypto';
import type { FakeRepo } from './repo';

/** Administers the server and owns every organisation. */
export const ADMIN = 'root';
/** The user behind every job's token. */
export const JOB_USER = 'gitea-actions';
export const FORGEJO_JOB_USER = 'forgejo-actions';

/** Whom a token stands for. */
export interface Actor {
  login: string;
  scopes: string[];
  job?: { repo: FakeRepo; fork: boolean };
}

export interface FakeTeam {
  id: number;
  org: string;
  name: string;
  members: string[];
}

/** Users, teams and tokens. A user exists as soon as anything names it. */
export class Accounts {
  readonly teams: FakeTeam[] = [];
  readonly tokens = new Map<string, Actor>();
  private readonly logins = [ADMIN];

  idOf(login: string): number {
    if (login === JOB_USER || login === FORGEJO_JOB_USER) return -2;
    if (!this.logins.includes(login)) this.logins.push(login);
    return this.logins.indexOf(login) + 1;
  }

  issueToken(actor: Actor): string {
    const token = randomBytes(20).toString('hex');
    this.tokens.set(token, actor);
    return token;
  }

  teamsOf(org: string): FakeTeam[] {
    return this.teams.filter((team) => sameName(team.org, org));
  }

  addOrg(org: string): void {
    if (this.teamsOf(org).length > 0) return;
    this.teams.push({ id: this.teams.length + 1, org, name: 'Owners', members: [ADMIN] });
  }

  /** Creates the team, or adds the members to it. */
  addTeam(org: string, name: string, members: string[]): FakeTeam {
    this.addOrg(org);
    let team = this.teamsOf(org).find((other) => other.name === name);
    if (!team) this.teams.push((team = { id: this.teams.length + 1, org, name, members: [] }));
    team.members.push(...members);
    return team;
  }

  isMember(org: string, login: string): boolean {
    return this.teamsOf(org).some((team) => team.members.includes(login));
  }

  isOwner(org: string, login: string): boolean {
    return this.teamsOf(org).some((team) => team.name === 'Owners' && team.members.includes(login));
  }
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
