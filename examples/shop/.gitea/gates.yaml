# With a server, both of these are asked of it.
gitea-version: 1.24.7
required:
  - CI / test (pull_request)
  - Docs / links (pull_request)
