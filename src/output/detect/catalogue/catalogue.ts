import { encodeUrlPart } from '../../../support/escape.js';
import { repositoryUrl } from '../../../support/repository.js';
import type { Category } from '../../block/block-badge.js';
import { type CatalogueEntry, doubted } from './entry.js';
import { figures } from './hosted.js';
import { goReference, latestRelease, license, mavenCentral, registries } from './packages.js';
import { bestPractices, clouds, discord, follow } from './requested.js';
import { service, sonar } from './services.js';
import { bitbucketPipeline, codeql, githubWorkflows, gitlabPipeline } from './status.js';
import { toolBadge, tools } from './tools.js';

/** A funding file that names no GitHub account still gives the repository a "Sponsor" button. */
const sponsor: CatalogueEntry = async ({ project, repository }) => {
  if (!project.technologies.includes('Sponsorship')) return [];
  const button = repository?.host === 'github' ? `${repositoryUrl(repository)}?sponsor=1` : undefined;
  const link = project.sponsor ? `https://github.com/sponsors/${encodeUrlPart(project.sponsor)}` : button;
  if (!link) return [];
  const badge = await toolBadge('GitHub Sponsors', { name: 'sponsor', label: 'sponsor', logo: 'githubsponsors', link });
  return [doubted(badge, project.sponsor !== undefined, 'the funding file names no GitHub account')];
};

/** Every badge that can be suggested. Within a category, the order is that of display and of importance. */
export const CATALOGUE: Record<Category, CatalogueEntry[]> = {
  status: [githubWorkflows, gitlabPipeline, bitbucketPipeline, service('CircleCI'), service('Travis CI')],
  quality: [service('Codecov'), service('Coveralls'), sonar, codeql],
  'code-style': [
    tools({
      Ruff: { label: 'linter', link: 'https://docs.astral.sh/ruff/' },
      ESLint: { label: 'linter', link: 'https://eslint.org' },
      Biome: { label: 'linter', link: 'https://biomejs.dev' },
      Prettier: { label: 'formatter', link: 'https://prettier.io' },
      Black: { label: 'formatter', link: 'https://github.com/psf/black', logo: 'python', color: '000000' },
      'Conventional Commits': {
        label: 'commits',
        message: 'Conventional',
        link: 'https://www.conventionalcommits.org',
      },
    }),
  ],
  security: [
    service('OpenSSF Scorecard', 'enterprise'),
    bestPractices,
    tools({
      Dependabot: { link: 'https://docs.github.com/code-security/dependabot' },
      Snyk: { link: 'https://snyk.io' },
    }),
  ],
  package: [registries, mavenCentral, goReference, latestRelease],
  license: [license],
  language: [
    tools({
      Python: { link: 'https://www.python.org' },
      TypeScript: { link: 'https://www.typescriptlang.org' },
      JavaScript: { link: 'https://developer.mozilla.org/docs/Web/JavaScript' },
      Go: { link: 'https://go.dev' },
      Rust: { link: 'https://www.rust-lang.org' },
      Ruby: { link: 'https://www.ruby-lang.org' },
      Java: { link: 'https://openjdk.org', logo: 'openjdk', color: 'ED8B00' },
      Kotlin: { link: 'https://kotlinlang.org' },
      Scala: { link: 'https://www.scala-lang.org' },
      PHP: { link: 'https://www.php.net' },
      Elixir: { link: 'https://elixir-lang.org' },
      Dart: { link: 'https://dart.dev' },
      Swift: { link: 'https://www.swift.org' },
      'C#': { link: 'https://learn.microsoft.com/dotnet/csharp/', name: 'csharp', logo: 'dotnet' },
      'C++': { link: 'https://isocpp.org', name: 'cplusplus' },
      C: { link: 'https://www.c-language.org' },
    }),
  ],
  frameworks: [
    tools({
      FastAPI: { link: 'https://fastapi.tiangolo.com' },
      Django: { link: 'https://www.djangoproject.com' },
      Flask: { link: 'https://flask.palletsprojects.com' },
      Streamlit: { link: 'https://streamlit.io' },
      Celery: { link: 'https://docs.celeryq.dev' },
      React: { link: 'https://react.dev' },
      'Vue.js': { link: 'https://vuejs.org', logo: 'vuedotjs' },
      'Next.js': { link: 'https://nextjs.org', logo: 'nextdotjs' },
      Nuxt: { link: 'https://nuxt.com' },
      Express: { link: 'https://expressjs.com' },
      NestJS: { link: 'https://nestjs.com' },
      Angular: { link: 'https://angular.dev' },
      Svelte: { link: 'https://svelte.dev' },
      'Spring Boot': { link: 'https://spring.io/projects/spring-boot' },
      Rails: { link: 'https://rubyonrails.org', logo: 'rubyonrails' },
      Laravel: { link: 'https://laravel.com' },
      Symfony: { link: 'https://symfony.com' },
    }),
  ],
  infrastructure: [
    tools({
      Docker: { link: 'https://www.docker.com' },
      Kubernetes: { link: 'https://kubernetes.io' },
      Terraform: { link: 'https://developer.hashicorp.com/terraform' },
      Vercel: { link: 'https://vercel.com' },
      Netlify: { link: 'https://www.netlify.com' },
      'Fly.io': { link: 'https://fly.io', logo: 'flydotio' },
    }),
    clouds,
  ],
  docs: [
    service('Read the Docs'),
    tools({
      MkDocs: { label: 'docs', link: 'https://www.mkdocs.org', logo: 'materialformkdocs' },
      Docusaurus: { label: 'docs', link: 'https://docusaurus.io' },
      TypeDoc: { label: 'docs', link: 'https://typedoc.org', logo: 'typescript', color: '2B6CB0' },
    }),
  ],
  release: [
    tools({
      'semantic-release': {
        label: 'release',
        link: 'https://github.com/semantic-release/semantic-release',
        color: 'E10079',
      },
      Changesets: {
        label: 'release',
        link: 'https://github.com/changesets/changesets',
        logo: 'github',
        color: '26529A',
      },
      'Release Please': { label: 'release', link: 'https://github.com/googleapis/release-please', logo: 'google' },
    }),
  ],
  databases: [
    tools({
      PostgreSQL: { link: 'https://www.postgresql.org' },
      MySQL: { link: 'https://www.mysql.com' },
      MongoDB: { link: 'https://www.mongodb.com' },
      Redis: { link: 'https://redis.io' },
      SQLite: { link: 'https://sqlite.org' },
      MariaDB: { link: 'https://mariadb.org' },
    }),
  ],
  monorepo: [
    tools({
      Nx: { link: 'https://nx.dev' },
      Turborepo: { link: 'https://turborepo.com' },
      Lerna: { link: 'https://lerna.js.org' },
    }),
  ],
  'developer-tooling': [
    tools({
      'pre-commit': { link: 'https://pre-commit.com' },
      Makefile: { link: 'https://www.gnu.org/software/make/', logo: 'gnubash', color: '6D00CC' },
      Just: { link: 'https://just.systems' },
    }),
  ],
  social: [figures('stars', 'forks', 'issues', 'contributors', 'last-commit', 'repo-size')],
  community: [discord, follow, sponsor],
};
