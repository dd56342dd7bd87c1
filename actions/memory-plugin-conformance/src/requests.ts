import type { RuleId } from '@molecule/gates-core/base';
import { memoriesShape, namespaceShape, receiptShape, type SuccessShape } from './shapes';

/** An object is sent as JSON, text as it is. */
export type Body = object | string | undefined;

export interface Request {
  readonly method: 'GET' | 'PUT' | 'PATCH' | 'POST' | 'DELETE';
  readonly path: string;
  readonly body?: Body;
  /** The namespace that may exist afterwards, even if the plugin should have refused. */
  readonly mayCreate?: string;
  /** The shape of a success, and the check under whose id a departure from it is reported. */
  readonly success?: { readonly id: RuleId; readonly shape: SuccessShape };
  /** A router may answer this with a 404 of its own, which the contract leaves open. */
  readonly mayMissRoute?: boolean;
}

export const brokenJson = '{"kind": ';

export const getHealth: Request = { method: 'GET', path: '/v1/health' };

/** The platform's own client leaves colons as they are. */
function pathOf(namespace: string): string {
  return `/v1/namespaces/${encodeURIComponent(namespace).replaceAll('%3A', ':')}`;
}

export function putNamespace(name: string, body: Body): Request {
  return { method: 'PUT', path: pathOf(name), body, mayCreate: name, success: { id: 'N1', shape: namespaceShape } };
}

export function patchNamespace(name: string, body: Body): Request {
  return { method: 'PATCH', path: pathOf(name), body, mayCreate: name, success: { id: 'U1', shape: namespaceShape } };
}

export function deleteNamespace(name: string): Request {
  return { method: 'DELETE', path: pathOf(name) };
}

export function writeMemory(namespace: string, body: Body): Request {
  const path = `${pathOf(namespace)}/memories`;
  return { method: 'POST', path, body, mayCreate: namespace, success: { id: 'W1', shape: receiptShape } };
}

export function search(body: Body): Request {
  return { method: 'POST', path: '/v1/search', body, success: { id: 'S1', shape: memoriesShape } };
}

export function forgetMemory(id: string, body: Body): Request {
  return { method: 'DELETE', path: `/v1/memories/${encodeURIComponent(id)}`, body };
}

export function textOf(body: Body): string {
  return typeof body === 'object' ? JSON.stringify(body) : (body ?? '');
}
