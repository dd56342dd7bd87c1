// Takes the place of what @actions/github sets up as it loads, and no gate calls: an agent for GitHub's address, and
// the routes and the paging of GitHub's API. Core's own client sends the requests and pages the lists.

export class HttpClient {
  getAgent(): void {}
  getAgentDispatcher(): void {}
}

export const restEndpointMethods = (): object => ({});
export const paginateRest = (): object => ({});
