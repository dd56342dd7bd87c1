import { Lines } from '../../base/lines';
import { shortened } from '../../base/wording';
import type { Fault } from '../fault';
import { enforceLimit } from '../limits';
import type { Profile } from '../profile/profile';
import { Comments } from '../yaml/comments';
import { decodeFirstDocument } from '../yaml/decode';
import { entriesOf, isNull, textOf, textsByKey } from '../yaml/nodes';
import { parseYaml } from '../yaml/parse';
import { findWaivers } from './directives';
import { workflowId } from './folders';
import { readConcurrency, readJobs } from './read-jobs';
import { readDefaults, readPermissions } from './read-settings';
import { readCallable, readTriggers } from './read-triggers';
import { salvageTriggers } from './salvage-triggers';
import { expressionFault } from './server-expressions';
import { placeAt, type SourceText } from './source-text';
import { triggerFault } from './trigger-shape';
import { validationFault } from './validation';
import type { IgnoredWorkflow, Workflow } from './workflow';
import { jobsFault, shapeFault } from './workflow-shape';

const mebibyte = 1024 * 1024;
const barePath = /^[\w./-][^\n:#]*\.ya?ml$|^\.{0,2}\/[^\n:#]+$/i;

/**
 * A workflow file as one Gitea release reads it, or why that release ignores it.
 * `folder` is the workflows folder, where it is not one of Gitea's own.
 */
export function readWorkflow(
  file: string,
  bytes: Uint8Array,
  profile: Profile,
  folder?: string,
): Workflow | IgnoredWorkflow {
  enforceLimit('bytes', bytes.length, file);
  const decoded = decodeFirstDocument(profile.cutsFilesAtOneMebibyte ? bytes.subarray(0, mebibyte) : bytes);
  const document = parseYaml(file, decoded.text, profile);
  if ('reason' in document) {
    const ignored = ignore(unparsedSource(file, decoded.text), decoded.fault ?? document);
    return { ...ignored, triggers: salvageTriggers(file, decoded.text.split('\n'), profile) };
  }

  const { root } = document;
  const source = { ...document, file, text: decoded.text, original: decoded.original };
  if (isNull(root)) {
    return ignore(
      source,
      decoded.fault ?? { line: 1, reason: 'it is empty', fix: 'write a workflow, or delete the file' },
    );
  }
  if (barePath.test(decoded.text)) return ignore(source, linkFault(decoded.text));
  const top = entriesOf(root);
  const on = top.get('on');
  const { jobs, fault: matrixFault } = readJobs(root, source, profile);
  const workflow: Workflow = {
    file,
    source,
    node: root,
    id: workflowId(file, folder),
    name: textOf(top.get('name')?.value) ?? '',
    place: placeAt(source, (top.get('name') ?? on)?.line ?? 1),
    triggers: readTriggers(on?.value, source, profile),
    env: textsByKey(top.get('env')?.value),
    jobs,
    defaults: readDefaults(top.get('defaults')?.value),
    permissions: readPermissions(top.get('permissions'), source),
    concurrency: readConcurrency(top.get('concurrency'), source),
    callable: readCallable(on?.value),
    waivers: findWaivers(source),
  };
  const fault =
    decoded.fault ??
    shapeFault(root, profile) ??
    triggerFault(on, profile) ??
    jobsFault(document, profile) ??
    validationFault(workflow, profile) ??
    foundLate(matrixFault ?? expressionFault(workflow, profile), decoded.text);
  if (!fault) return workflow;
  // Names that could not be decoded tell nothing of the contexts that the file was meant to post.
  const isIllegible = [workflow, ...jobs].some(({ name }) => decoded.fault && name.includes('\ufffd'));
  return isIllegible ? ignore(source, fault) : { ...ignore(source, fault), workflow };
}

/** Git stores a symbolic link as the path of its target, with no line break, and the server reads just that. */
function linkFault(target: string): Fault {
  const reason = `it is a symbolic link to \`${shortened(target, 200)}\`, and the server follows no link`;
  return { line: 1, reason, fix: 'put a copy of that file in place of the link' };
}

function foundLate(fault: Fault | undefined, text: string): Fault | undefined {
  return fault && text.includes('${{') ? { ...fault, mayGoUnnoticed: true } : fault;
}

function ignore(source: SourceText, { line, ...fault }: Fault): IgnoredWorkflow {
  return { file: source.file, ...fault, place: placeAt(source, line), waivers: findWaivers(source) };
}

/** In a file that is not YAML, any `#` after a blank may start a comment. */
function unparsedSource(file: string, text: string): SourceText {
  const lines = new Lines(text);
  const comments = new Comments(lines);
  for (let line = 1; line <= lines.count; line++) {
    const start = lines.textOf(line).search(/(?<!\S)#/);
    if (start >= 0) comments.add(line, start);
  }
  return { file, text, lines, comments };
}
