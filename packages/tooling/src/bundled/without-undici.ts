// Takes the place of undici in the bundles. The @actions packages load that megabyte at every start for a `fetch`
// that is never called, since all requests go through core's own transport.

/** @actions/github makes one as it loads, if the environment names a proxy. */
export class ProxyAgent {}

export function fetch(): never {
  throw new Error("The bundles hold no undici: send requests through core's transport.");
}
