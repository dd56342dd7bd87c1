export { approvalPolicyOf, type ApprovalPolicy } from './approval-policy';
export { assessApprovals } from './assess-approvals';
