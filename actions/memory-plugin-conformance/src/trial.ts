import { randomBytes, randomUUID } from 'node:crypto';
import type { Clock } from '@molecule/gates-core/gate';
import { flawsOf, type Flaw } from './answer-form';
import { Blocked, evidenceOf, Mismatch, verify, type Evidence } from './evidence';
import { succeeded, type Exchange, type Plugin } from './plugin';
import { deleteNamespace, putNamespace, search, writeMemory, type Request } from './requests';
import type { RetryWindow } from './retry-window';
import { including, rowsIn, type Wanted } from './rows';
import type { Fields } from './shapes';

export interface Facts {
  /** As the plugin states them. */
  readonly capabilities: readonly string[];
  /** As the user expects them. */
  readonly expectedCapabilities: readonly string[];
}

const deleteAttempts = 2;

/** What all the checks of a run share. */
export interface Bench extends Facts {
  readonly plugin: Plugin;
  readonly health: Exchange;
  readonly clock: Clock;
  /** How far the plugin's clock is ahead of ours. */
  readonly skewMilliseconds: number;
  readonly retries: RetryWindow;
  readonly embeddingDimension: number;
}

/** Letters alone, so that it can also stand before the colon of a name. */
export function randomWord(): string {
  return `gates${String.fromCharCode(...randomBytes(20).map((byte) => 97 + (byte % 26)))}`;
}

export function freshName(prefix = 'workspace'): string {
  return `${prefix}:${randomWord()}`;
}

/** A valid write whose content no other has. */
export function memory(fields: Fields = {}): Fields {
  return { content: `note ${randomUUID().slice(0, 8)}`, kind: 'fact', source: 'agent', ...fields };
}

/** One check's requests to the plugin, in namespaces of its own. */
export class Trial {
  readonly flaws: Flaw[] = [];
  /** Each namespace that was named, and whether the plugin may have accepted it. */
  private readonly namespaces = new Map<string, boolean>();

  constructor(readonly bench: Bench) {}

  /** By the plugin's clock, and in whole seconds, which any store can keep. */
  inSeconds(seconds: number): string {
    const now = this.bench.clock.now().getTime() + this.bench.skewMilliseconds;
    return new Date((Math.ceil(now / 1000) + seconds) * 1000).toISOString().replace('.000', '');
  }

  async send(request: Request): Promise<Exchange> {
    const { mayCreate } = request;
    if (mayCreate === undefined) return this.bench.plugin(request);
    const existed = this.namespaces.get(mayCreate) ?? false;
    this.namespaces.set(mayCreate, true);
    const exchange = await this.bench.plugin(request);
    if (!succeeded(exchange)) this.namespaces.set(mayCreate, existed);
    return exchange;
  }

  /** A request that the check is about. */
  async expect(request: Request, ...statuses: readonly number[]): Promise<Exchange> {
    const exchange = await this.send(request);
    verify(exchange, `status ${statuses.join(' or ')}`, statuses.includes(exchange.status));
    this.flaws.push(...flawsOf(exchange));
    return exchange;
  }

  /** Tries them all, so that the finding shows each that went wrong. */
  async expectEach(requests: readonly Request[], status: number): Promise<void> {
    const evidence: Evidence[] = [];
    for (const request of requests) {
      await this.expect(request, status, ...(request.mayMissRoute ? [404] : [])).catch((error: unknown) => {
        if (!(error instanceof Mismatch)) throw error;
        evidence.push(...error.evidence);
      });
    }
    if (evidence.length > 0) throw new Mismatch(evidence);
  }

  /** A request that only prepares the check. Any success will do, since another check judges its status. */
  async given(request: Request): Promise<Exchange> {
    const exchange = await this.send(request);
    if (!succeeded(exchange)) throw new Blocked(`a valid ${request.method} is answered with ${exchange.status}`);
    this.flaws.push(...flawsOf(exchange));
    return exchange;
  }

  async namespace(fields: Fields = {}, name = freshName()): Promise<string> {
    await this.given(putNamespace(name, { kind: 'workspace', ...fields }));
    return name;
  }

  /** Gives the memory's id. */
  async write(namespace: string, fields?: Fields): Promise<string> {
    const { id } = (await this.given(writeMemory(namespace, memory(fields)))).fields;
    if (typeof id !== 'string') throw new Blocked('a write is answered without an id');
    return id;
  }

  /** `write`, and waits until the memory is listed. */
  async stored(namespace: string, fields?: Fields): Promise<string> {
    const id = await this.write(namespace, fields);
    await this.lists(namespace, including(id)).catch((error: unknown) => {
      throw error instanceof Mismatch ? new Blocked('a memory that was written is not listed') : error;
    });
    return id;
  }

  /** Judges what a namespace holds. */
  lists(namespace: string, wanted: Wanted): Promise<void> {
    return this.reads(() => this.given(search({ namespaces: [namespace] })), wanted);
  }

  /** Judges a search: its status as well as its result. */
  finds(body: Fields, wanted: Wanted): Promise<void> {
    return this.reads(() => this.expect(search(body), 200), wanted);
  }

  /** Deletes every namespace that was named, and gives those that may be left. */
  async cleanUp(): Promise<{ left: string[]; wasAnswered: boolean }> {
    const left: string[] = [];
    let silences = 0;
    for (const [name, mayExist] of this.namespaces) {
      let isGone = false;
      for (let attempt = 0; attempt < deleteAttempts && silences < deleteAttempts && !isGone; attempt++) {
        const exchange = await this.bench.plugin(deleteNamespace(name)).catch(() => void silences++);
        isGone = exchange !== undefined && (!mayExist || succeeded(exchange) || exchange.status === 404);
      }
      if (mayExist && !isGone) left.push(name);
    }
    return { left, wasAnswered: silences < deleteAttempts };
  }

  private async reads(read: () => Promise<Exchange>, { expected, holds }: Wanted): Promise<void> {
    const exchange = await this.bench.retries.until(read, (answer) => holds(rowsIn(answer)));
    if (!holds(rowsIn(exchange))) throw new Mismatch([evidenceOf(exchange, expected)]);
  }
}
