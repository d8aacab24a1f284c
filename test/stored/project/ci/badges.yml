auto: true
events: [push, schedule]
defaults:
  style: flat-square
  missing: keep
  keep-days: 60
badges:
  coverage:
    label: lines
    colors: { 75: green, 0: orange }
    label-color: navy
    logo: vitest
    logo-color: white
    cache-seconds: 600
    link: https://widget.example/coverage
  api: { source: coverage, reports: "api/**", metric: lines, merge: sum, color: blue }
  lint: false
  codeql: { source: findings, tool: codeql, min-severity: high }
  alerts: { source: alerts, of: code-scanning }
  e2e: { source: status, workflow: ci, job: "e2e*" }
  time: { source: duration, workflow: ci }
  release: { match: "v*", pick: highest }
  changelog: { source: changelog }
  size: { source: json, reports: metrics/size.json, query: .bytes / 1000, format: "{} kB" }
  openric: { source: conformance, url: "https://api.github.com/ric", profile: core-discovery }
  chat: { source: text, message: welcome }
readme:
  layout: inline
  order: [coverage, tests]
  style: flat-square
  provider: shields
  dark-mode: false
  profile: mature
  include: [license, community, security, infrastructure]
  replace: false
  images: svg
  trends: [coverage]
  discord: "1234567890"
  follow: widget
  openssf-id: 42
  cloud: [aws]
  brands:
    - id: stack
      slugs: [rust, python]
      sort: step
      style: flat
      provider: shields
      format: markdown
      random: 0
      hue-rotate: 30
      reverse: true
      embed-svg: false
