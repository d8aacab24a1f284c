const ci = (command) => ({
  '.github/workflows/ci.yml': `name: CI
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - run: ${command}
`,
  LICENSE: 'MIT License\n',
});

export const ORIGIN = 'git@github.com:acme/widget.git';

/** A small repository for each ecosystem, with a CI workflow that runs its tests. */
export const ECOSYSTEMS = [
  {
    language: 'JavaScript',
    name: 'widget',
    install: 'pnpm add widget',
    flag: '--reporter=junit',
    files: {
      'package.json': '{"name": "widget", "description": "Makes widgets", "scripts": {"test": "vitest run"}}',
      'pnpm-lock.yaml': '',
      ...ci('pnpm test'),
    },
  },
  {
    language: 'Python',
    name: 'widget',
    install: 'pip install widget',
    flag: '--junitxml=junit.xml',
    files: { 'pyproject.toml': '[project]\nname = "widget"\n', ...ci('pytest') },
  },
  {
    language: 'Rust',
    name: 'widget',
    install: 'cargo add widget',
    flag: 'getting-started.md#rust',
    files: { 'Cargo.toml': '[package]\nname = "widget"\n', ...ci('cargo test') },
  },
  {
    language: 'Go',
    name: 'github.com/acme/widget',
    install: 'go get github.com/acme/widget',
    flag: '-coverprofile=coverage.out',
    files: { 'go.mod': 'module github.com/acme/widget\n', ...ci('go test ./...') },
  },
  {
    language: 'Ruby',
    name: 'widget',
    install: 'bundle add widget',
    flag: 'getting-started.md#ruby',
    files: { 'widget.gemspec': 'Gem::Specification.new { |s| s.name = "widget" }\n', ...ci('bundle exec rspec') },
  },
  {
    language: 'Java',
    name: 'widget',
    install: 'mvn install',
    flag: 'getting-started.md#java',
    files: { 'pom.xml': '<project><artifactId>widget</artifactId></project>\n', ...ci('mvn verify') },
  },
  {
    language: 'PHP',
    name: 'acme/widget',
    install: 'composer require acme/widget',
    flag: 'getting-started.md#php',
    files: { 'composer.json': '{"name": "acme/widget"}', ...ci('vendor/bin/phpunit') },
  },
  {
    language: 'C#',
    name: 'Widget',
    install: 'dotnet add package Widget',
    flag: 'getting-started.md#net',
    files: { 'Widget.csproj': '<Project Sdk="Microsoft.NET.Sdk" />\n', ...ci('dotnet test') },
  },
];
