import type { Ecosystem } from './manifests/manifest.js';

/** Where a technology shows. Any one clue is enough. */
export interface Clues {
  /** Globs from the project's root. One that ends in `/` is a folder. */
  files?: string[];
  /** Like `files`, but from the folder of each package in a compiled language. */
  sources?: string[];
  /** Globs of `<ecosystem>:<dependency>`. */
  needs?: string[];
  /** `<ecosystem>:<section>` of a manifest that configures the tool. */
  sections?: string[];
  /** Globs of container images in a compose file, without registry, owner and tag. */
  images?: string[];
  /** Found in a workflow's text. */
  mention?: RegExp;
  /** The ecosystem of a manifest. */
  ecosystem?: Ecosystem;
  /** Technologies that take this one's place. */
  unless?: string[];
  /** It does not count where this ecosystem only holds the project's tools. */
  partOf?: Ecosystem;
}

export const COMPOSE_FILES = '{docker-,}compose{,.*,-*}.{yml,yaml}';
export const SONAR_FILE = 'sonar-project.properties';
/** Other scanners hand in their results through CodeQL's `upload-sarif` action. */
export const RUNS_CODEQL = /codeql(?!-action\/upload-sarif)/i;

/** Kind, then technology. The names are the keys and values of `detect --json`. */
export const SIGNALS = {
  languages: {
    Python: { files: ['pyproject.toml', 'setup.py', 'setup.cfg'], ecosystem: 'python', partOf: 'python' },
    TypeScript: { files: ['tsconfig.json', 'deno.{json,jsonc}'], partOf: 'npm' },
    JavaScript: { files: ['package.json'], ecosystem: 'npm', partOf: 'npm' },
    Go: { files: ['go.{mod,work}'], ecosystem: 'go' },
    Rust: { files: ['Cargo.toml'], ecosystem: 'cargo' },
    Ruby: { files: ['Gemfile', '*.gemspec'], ecosystem: 'ruby', partOf: 'ruby' },
    Java: { files: ['pom.xml', '{build,settings}.gradle{,.kts}'], unless: ['Kotlin', 'Scala'] },
    Kotlin: {
      needs: [
        'maven:kotlin-maven-plugin',
        'gradle:{org.jetbrains.kotlin.*,kotlin*,*-kotlin-{android,jvm,multiplatform}}',
      ],
      sources: ['src/main/kotlin/', 'src/commonMain/'],
    },
    Scala: { files: ['build.sbt'], sources: ['src/main/scala/'] },
    PHP: { files: ['composer.json'] },
    Elixir: { files: ['mix.exs'] },
    Dart: { files: ['pubspec.{yaml,yml}', 'melos.yaml'], ecosystem: 'pub' },
    // A C or C++ library has this manifest only so that Swift projects can use it.
    Swift: { files: ['Package.swift'], unless: ['C', 'C++'] },
    'C#': { files: ['*.csproj'], ecosystem: 'nuget' },
    // These two are read from CMakeLists.txt.
    'C++': {},
    C: {},
  },
  frameworks: {
    FastAPI: { needs: ['python:fastapi'] },
    Django: { needs: ['python:django'] },
    Flask: { needs: ['python:flask'] },
    Streamlit: { needs: ['python:streamlit'] },
    Celery: { needs: ['python:celery'] },
    React: { needs: ['npm:react'] },
    'Vue.js': { needs: ['npm:vue'] },
    'Next.js': { needs: ['npm:next'] },
    Nuxt: { needs: ['npm:nuxt'], files: ['nuxt.config.*'] },
    Express: { needs: ['npm:express'] },
    NestJS: { needs: ['npm:@nestjs/core'] },
    Angular: { needs: ['npm:@angular/core'] },
    Svelte: { needs: ['npm:svelte'], files: ['svelte.config.*'] },
    'Spring Boot': { needs: ['{maven,gradle}:spring-boot*', 'gradle:org.springframework.boot'] },
    Rails: { needs: ['ruby:rails'] },
    Laravel: { needs: ['composer:laravel/framework'] },
    Symfony: { needs: ['composer:symfony/{framework-bundle,symfony}'] },
  },
  ci: {
    'GitHub Actions': { files: ['.github/workflows/*.{yml,yaml}'] },
    'GitLab CI': { files: ['.gitlab-ci.{yml,yaml}'] },
    CircleCI: { files: ['.circleci/config.{yml,yaml}'] },
    'Travis CI': { files: ['.travis.{yml,yaml}'] },
    'Bitbucket Pipelines': { files: ['bitbucket-pipelines.{yml,yaml}'] },
  },
  coverage: {
    Codecov: {
      files: ['{,.}codecov.{yml,yaml}', '.github/{,.}codecov.{yml,yaml}'],
      mention: /codecov\/codecov-action/,
    },
    Coveralls: { files: ['.coveralls.{yml,yaml}'], mention: /coverallsapp\/github-action/ },
    Sonar: { files: [SONAR_FILE] },
  },
  style: {
    Ruff: { files: ['{,.}ruff.toml'], sections: ['python:ruff'], partOf: 'python' },
    ESLint: { files: ['.eslintrc*', 'eslint.config.*'], sections: ['npm:eslintConfig'], partOf: 'npm' },
    Biome: { files: ['biome.{json,jsonc}'], partOf: 'npm' },
    Prettier: { files: ['.prettierrc*', 'prettier.config.*'], sections: ['npm:prettier'], partOf: 'npm' },
    Black: { sections: ['python:black'], partOf: 'python' },
    'Conventional Commits': { files: ['.commitlintrc*', 'commitlint.config.*'], sections: ['npm:commitlint'] },
  },
  security: {
    CodeQL: { mention: RUNS_CODEQL },
    'OpenSSF Scorecard': { mention: /ossf\/scorecard-action/ },
    Dependabot: { files: ['.github/dependabot.{yml,yaml}'] },
    Snyk: { files: ['.snyk'] },
  },
  infrastructure: {
    Docker: { files: ['Dockerfile*', COMPOSE_FILES] },
    Kubernetes: { files: ['k8s/', 'kubernetes/'] },
    Terraform: { files: ['*.tf', 'terraform/*.tf'] },
    Vercel: { files: ['vercel.json'] },
    Netlify: { files: ['netlify.toml'] },
    'Fly.io': { files: ['fly.toml'] },
  },
  docs: {
    'Read the Docs': { files: ['.readthedocs.{yml,yaml}'] },
    MkDocs: { files: ['mkdocs.{yml,yaml}'] },
    Docusaurus: { files: ['docusaurus.config.*'] },
    TypeDoc: { files: ['typedoc.json'] },
  },
  release: {
    'semantic-release': { files: ['.releaserc*'] },
    Changesets: { files: ['.changeset/'] },
    'Release Please': { files: ['.release-please-manifest.json'] },
  },
  // Drivers only: an ORM says nothing about the engine.
  databases: {
    PostgreSQL: {
      needs: [
        '{npm,ruby}:pg',
        'python:{psycopg*,asyncpg}',
        '{maven,gradle}:postgresql',
        'cargo:{,tokio-}postgres',
        'go:github.com/{lib/pq,jackc/pgx,jackc/pgx/*}',
      ],
      images: ['postgres', 'postgresql', 'postgis'],
    },
    MySQL: {
      needs: [
        '{npm,ruby}:mysql2',
        'python:{pymysql,mysqlclient}',
        '{maven,gradle}:mysql-connector-*',
        'cargo:mysql',
        'go:github.com/go-sql-driver/mysql',
      ],
      images: ['mysql', 'mysql-server'],
    },
    // Go's driver is no clue: the same module is the BSON codec.
    MongoDB: {
      needs: ['npm:{mongodb,mongoose}', 'python:{pymongo,motor}', '{maven,gradle}:mongodb-driver*', 'cargo:mongodb'],
      images: ['mongo', 'mongodb'],
    },
    Redis: {
      needs: [
        '{npm,python,ruby,cargo}:redis',
        'npm:ioredis',
        '{maven,gradle}:{jedis,lettuce-core}',
        'go:github.com/redis/go-redis/*',
      ],
      images: ['redis', 'redis-stack*'],
    },
    SQLite: {
      needs: [
        'python:aiosqlite',
        '{npm,ruby}:sqlite3',
        'npm:better-sqlite3',
        '{maven,gradle}:sqlite-jdbc',
        'cargo:rusqlite',
        'go:github.com/mattn/go-sqlite3',
      ],
    },
    MariaDB: { needs: ['{npm,python}:mariadb', '{maven,gradle}:mariadb-java-client'], images: ['mariadb'] },
  },
  monorepo: {
    Nx: { files: ['nx.json'] },
    Turborepo: { files: ['turbo.{json,jsonc}'] },
    Lerna: { files: ['lerna.json'] },
    'pnpm workspace': { files: ['pnpm-workspace.{yaml,yml}'] },
    'uv workspace': { sections: ['python:uv.workspace'] },
  },
  tooling: {
    'pre-commit': { files: ['.pre-commit-config.{yaml,yml}'] },
    Makefile: { files: ['Makefile'] },
    Just: { files: ['{,.}justfile'] },
  },
  community: {
    Sponsorship: { files: ['.github/FUNDING.{yml,yaml}'] },
  },
} satisfies Record<string, Record<string, Clues>>;

export type Kind = keyof typeof SIGNALS;
export type Technology = { [K in Kind]: keyof (typeof SIGNALS)[K] }[Kind];
