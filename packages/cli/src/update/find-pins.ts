import { parseVersion, uniqueBy, type Place, type Version } from '@molecule/gates-core/base';
import { entriesOf, originalOffset, placeAt, resolved, type WorkflowSet } from '@molecule/gates-core/model';
import { allWorkflows, stepsFrom } from '../init/our-steps';

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A `uses:` that names one of our actions by a commit or by a whole version. */
export interface Pin {
  readonly action: string;
  /** Absent in the short form. */
  readonly serverUrl?: string;
  readonly repo: string;
  /** What stands before the number in a tag: `v`, or `<action>/v` in a mirror of this project. */
  readonly stem: string;
  readonly place: Place;
  /** The whole text of the file, in which the spans count. */
  readonly text: string;
  readonly ref: Span & { readonly commit?: string; readonly version?: Version };
  /** The number in a comment such as `# v1.2.0` on the same line. */
  readonly comment?: Span & { readonly version: Version };
}

const address = /^(?:(https?:\/\/[\w.:[\]-]+)\/)?([\w.-]+\/[\w.-]+)(\/[^@]+)?@/;
const versionComment = /^([\s"',}\]]*#[ \t]*(?:[\w-]+\/)?v?)(\d+\.\d+\.\d+)(?![\w.+-])/;

/** A `uses:` that names a branch, or a tag such as `v1`, moves by itself and is no pin. */
export function findPins(set: WorkflowSet, org: string): Pin[] {
  const workflows = allWorkflows(set);
  // A called workflow may belong to another repository.
  const own = new Set(workflows.map(({ source }) => source));
  const pins = stepsFrom(org, workflows).flatMap(({ step, action, ref }): Pin[] => {
    const { source } = step;
    const value = entriesOf(step.node).get('uses')?.value;
    const [, server, repo, folder] = address.exec(step.uses ?? '') ?? [];
    const stem = folder ? `${action}/v` : 'v';
    const commit = /^([\da-f]{40}|[\da-f]{64})$/i.test(ref) ? ref.toLowerCase() : undefined;
    const version = ref.startsWith(stem) ? parseVersion(ref.slice(stem.length)) : undefined;
    if (!own.has(source) || !value || !repo || !(commit ?? version)) return [];

    const node = resolved(value);
    const text = source.original;
    const start = text.lastIndexOf(`@${ref}`, originalOffset(source, node.end) - 1) + 1;
    if (start <= originalOffset(source, node.start)) return [];
    const end = start + ref.length;
    const serverUrl = server && URL.canParse(server) ? new URL(server).origin : server;
    const where = { place: placeAt(source, node.line), text, comment: commentAfter(text, end) };
    return [{ action, serverUrl, repo, stem, ...where, ref: { start, end, commit, version } }];
  });
  // Several steps can share one text through an alias.
  return uniqueBy(pins, ({ place, ref }) => `${ref.start}:${place.file}`);
}

function commentAfter(text: string, offset: number): Pin['comment'] {
  const [restOfLine = ''] = text.slice(offset).split(/[\r\n]/, 1);
  const [, lead = '', number = ''] = versionComment.exec(restOfLine) ?? [];
  const version = parseVersion(number);
  return version && { start: offset + lead.length, end: offset + lead.length + number.length, version };
}
