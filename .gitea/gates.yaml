# yaml-language-server: $schema=../schemas/gates.schema.json

# What main requires. Each pattern names one context, since up to Gitea 1.24.2 only a pattern's first match counts.
required:
  - CI / all-required (pull_request)
  - gates / check (pull_request)
