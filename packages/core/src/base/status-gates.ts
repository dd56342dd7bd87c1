/** One of our gates that posts its verdict through the API, as a status of its own. */
export interface StatusGateInfo {
  readonly action: string;
  /** What it posts unless its input `status-context` names another. */
  readonly defaultContext: string;
  /** A step runs the gate if its `uses` or its script holds this. */
  readonly sign: string;
  /** What turns its status green, as an instruction. */
  readonly remedy: string;
}

export const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';
export const defaultApprovalsContext = 'required-approvals / approved (pull_request)';

export const statusGates: readonly StatusGateInfo[] = [
  {
    action: 'sop-checklist-gate',
    defaultContext: defaultChecklistContext,
    // The script that the gate replaces posts the same status.
    sign: 'sop-checklist',
    remedy: 'ask for the acknowledgements that the status names',
  },
  {
    action: 'required-approvals',
    defaultContext: defaultApprovalsContext,
    sign: 'required-approvals',
    remedy:
      'ask for the approvals that the status names. If they are there, comment on the pull request to start a run',
  },
];
