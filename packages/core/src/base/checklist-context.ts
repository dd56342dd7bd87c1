/** What `sop-checklist-gate` posts through the API unless its input `status-context` names another. */
export const defaultChecklistContext = 'sop-checklist / all-items-acked (pull_request)';
