# Every rule has `secret: true`, so a report names the file and the line, and never shows the match.
forbidden-patterns:
  rules:
    - id: private-key
      message: this is a private key
      regex: '-----BEGIN [A-Z0-9 ]*PRIVATE KEY( BLOCK)?-----'
      secret: true
    - id: gitea-token
      message: this looks like a Gitea token or client secret
      regex:
        # A token is 40 hex digits, as a commit's id is, so only the text before it tells them apart.
        - '(?i)(gitea|forgejo)[a-z_-]*token["'']?\s*[:=]\s*["'']?[0-9a-f]{40}\b'
        - '(?i)authorization["'']?\s*[:=]\s*["'']?token [0-9a-f]{40}\b'
        - 'https?://([^\s/:@]+:)?[0-9a-f]{40}@'
        - '\bgto_[a-z2-7]{52}'
      secret: true
    - id: github-token
      message: this looks like a GitHub token
      regex: ['gh[opsur]_[A-Za-z0-9]{36}', 'github_pat_\w{82}']
      secret: true
    - id: gitlab-token
      message: this looks like a GitLab token
      regex: 'glpat-[\w-]{20}'
      secret: true
    - id: aws-key
      message: this looks like an AWS access key
      regex: '(^|[^A-Za-z0-9+/])(AKIA|ASIA)[A-Z0-9]{16}\b'
      secret: true
    - id: google-key
      message: this looks like a Google API key
      regex: '\bAIza[\w-]{35}($|[^\w+/-])'
      secret: true
    - id: slack-token
      message: this looks like a Slack token or webhook
      regex: ['xox[abprs]-[A-Za-z0-9-]{20}', 'hooks\.slack\.com/services/T\w+/B\w+/\w{24}']
      secret: true
    - id: stripe-key
      message: this looks like a live Stripe key
      regex: '\b[rs]k_live_[A-Za-z0-9]{24}'
      secret: true
    - id: registry-token
      message: this looks like a token for npm or PyPI
      regex: ['\bnpm_[A-Za-z0-9]{36}\b', 'pypi-AgE[\w-]{60}']
      secret: true
    - id: model-api-key
      message: this looks like an API key of Anthropic, OpenAI or MiniMax
      regex: '\bsk-(ant|proj|svcacct|cp)-[\w-]{40}'
      secret: true
