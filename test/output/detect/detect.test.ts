import { describe, expect, it } from 'vitest';
import { detectProject } from '../../../src/output/detect/detect.js';
import { recordingLog } from '../../helpers/log.js';
import { detect, memoryTree, workflow } from './support.js';

const needing = (...names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

describe('technologies', () => {
  it.each([
    [{}, []],
    [{ 'package.json': '{}', 'tsconfig.json': '' }, ['TypeScript', 'JavaScript']],
    [{ 'package.json': '{' }, ['JavaScript']],
    [{ 'package.json': needing('@nestjs/core', 'ioredis', 'react-is') }, ['JavaScript', 'NestJS', 'Redis']],
    [{ 'package.json': needing('prisma', 'typeorm', 'django') }, ['JavaScript']],
    [{ 'package.json': '{"prettier": {}}' }, ['JavaScript', 'Prettier']],
    [{ 'requirements.txt': 'Django\npsycopg2-binary\nsqlalchemy' }, ['Python', 'Django', 'PostgreSQL']],
    [{ 'pyproject.toml': '[tool.ruff.lint]\n[tool.uv.workspace]' }, ['Python', 'Ruff', 'uv workspace']],
    [{ 'pyproject.toml': '[tool.poetry.dependencies]\nFlask = "*"' }, ['Python', 'Flask']],
    [{ 'build.gradle': "plugins { id 'org.springframework.boot' }" }, ['Java', 'Spring Boot']],
    [
      { 'build.gradle': 'runtimeOnly "org.postgresql:postgresql"\napi "redis.clients:jedis:5"' },
      ['Java', 'PostgreSQL', 'Redis'],
    ],
    [{ 'Cargo.toml': '[dependencies]\ntokio-postgres = "0.7"\nrusqlite = "0.31"' }, ['Rust', 'PostgreSQL', 'SQLite']],
    [
      { 'go.mod': 'module m\nrequire github.com/jackc/pgx/v5 v5.5.0\nrequire go.mongodb.org/mongo-driver v1.0.0' },
      ['Go', 'PostgreSQL'],
    ],
    [{ 'go.mod': 'module m\nrequire github.com/lib/pq v1.10.0 // indirect' }, ['Go']],
    [{ 'build.gradle.kts': 'plugins { java }' }, ['Java']],
    [{ 'build.gradle.kts': 'plugins { alias(libs.plugins.kotlin.jvm) }' }, ['Kotlin']],
    [{ 'composer.json': '{"require": {"laravel/framework": "^12"}}' }, ['PHP', 'Laravel']],
    [{ 'Dockerfile.dev': '', 'k8s/app.yml': '', 'main.tf': '' }, ['Docker', 'Kubernetes', 'Terraform']],
    [{ k8s: '', 'Makefile/a': '', 'docs/mkdocs.yml': '' }, []],
    [{ '.circleci/config.yaml': '', '.codecov.yaml': '', Justfile: '' }, ['CircleCI', 'Codecov', 'Just']],
    [{ '.changeset/a.md': '', '.github/dependabot.yml': '' }, ['Dependabot', 'Changesets']],
    [workflow('a.yml', { steps: [{ uses: 'github/codeql-action/init@v4' }] }), ['GitHub Actions', 'CodeQL']],
    [workflow('a.yml', { steps: [{ uses: 'github/codeql-action/upload-sarif@v4' }] }), ['GitHub Actions']],
  ])('of %j are %j', async (files, technologies) => {
    expect((await detect(files)).technologies).toEqual(technologies);
  });

  const pom = (body) => `<project><artifactId>w</artifactId>${body}</project>`;
  const driver = (more) => `<dependency><artifactId>postgresql</artifactId>${more}</dependency>`;

  it.each([
    [{ 'package.json': '{"devDependencies": {"express": "*"}, "optionalDependencies": {"pg": "*"}}' }, 'JavaScript'],
    [
      {
        'package.json':
          '{"peerDependencies": {"vue": "*", "pg": "*"}, "peerDependenciesMeta": {"pg": {"optional": true}}}',
      },
      'JavaScript Vue.js',
    ],
    [
      { 'pyproject.toml': '[project.optional-dependencies]\nweb = ["flask"]\n[dependency-groups]\ndev = ["redis"]' },
      'Python',
    ],
    [{ 'pyproject.toml': '[project]\nname = "w"\ndependencies = ["click"]', 'requirements.txt': 'django' }, 'Python'],
    [{ 'composer.json': '{"require-dev": {"laravel/framework": "*"}}' }, 'PHP'],
    [{ 'Cargo.toml': '[dependencies]\nredis = { version = "1", optional = true }' }, 'Rust'],
    [{ Gemfile: 'gemspec\ngem "rails"', 'w.gemspec': 's.add_development_dependency "pg"' }, 'Ruby'],
    [
      {
        Gemfile:
          'group :test do\n  gem "sqlite3"\nend\ngem "redis", group: :test\ngroup :production do\n  gem "pg"\nend',
      },
      'Ruby PostgreSQL',
    ],
    [{ 'pom.xml': pom(`<dependencies>${driver('<scope>test</scope>')}</dependencies>`) }, 'Java'],
    [{ 'pom.xml': pom(`<dependencies>${driver('<scope>runtime</scope>')}</dependencies>`) }, 'Java PostgreSQL'],
    [{ 'build.gradle': 'testImplementation "org.postgresql:postgresql:42"' }, 'Java'],
    [{ 'go.mod': 'module a.test/m\nrequire github.com/lib/pq v1.0.0', 'm.go': '' }, 'Go'],
    [{ 'go.mod': 'module a.test/m\nrequire github.com/lib/pq v1.0.0', 'main.go': '' }, 'Go PostgreSQL'],
    [{ 'w.gemspec': 's.name = "w"', 'package.json': '{"private": true}', 'eslint.config.js': '' }, 'Ruby'],
    [{ 'Package.swift': '', Gemfile: 'gem "fastlane"' }, 'Swift'],
    [{ 'package.json': '{"name": "w"}', 'requirements.txt': 'flask' }, 'Python JavaScript Flask'],
    [{ 'build.gradle': '', 'src/main/kotlin/A.kt': '' }, 'Kotlin'],
    [
      { 'settings.gradle': 'rootProject.name = "w-root"\ninclude ":w"', 'w/build.gradle.kts': 'kotlin("jvm")' },
      'Kotlin',
    ],
    [
      { 'CMakeLists.txt': 'project(w VERSION 1.0\n  LANGUAGES CXX)', 'Package.swift': '', 'requirements.txt': '' },
      'C++',
    ],
    [{ 'CMakeLists.txt': 'PROJECT(w)\nadd_library(w w.cc)' }, 'C++'],
    [{ 'CMakeLists.txt': 'project(w DESCRIPTION "Not CXX (yet)" LANGUAGES C)\nadd_executable(t t.cpp)' }, 'C'],
    [{ 'CMakeLists.txt': 'project(w)' }, ''],
  ])('of %j are only what the project is: %s', async (files, technologies) => {
    expect((await detect(files)).technologies.join(' ')).toBe(technologies);
  });

  it('include the databases of a compose file, by whole image name', async () => {
    const { technologies, warnings } = await detect({
      'compose.yaml': `x-db: &db { image: "\${DB:-registry.example:5000/library/postgres:17}" }
services:
  db: { <<: *db, ports: !reset [] }
  cache: { image: redis@sha256:00 }
  admin: { image: mongo-express }
  app:
`,
    });
    expect(warnings).toEqual([]);
    expect(technologies).toEqual(['Docker', 'PostgreSQL', 'Redis']);
  });
});

describe('the licence', () => {
  const BSD = 'Redistribution and use in source and\nbinary forms, with or without modification';

  it.each([
    ['MIT', 'Copyright 2026\n\nPermission is hereby granted, free of\ncharge, to any person'],
    ['Apache-2.0', '      Apache License\n   Version 2.0, January 2004'],
    ['GPL-3.0', 'GNU GENERAL PUBLIC LICENSE\nVersion 3, 29 June 2007\nuse the GNU Affero General Public License'],
    ['GPL-2.0', '# GNU GENERAL PUBLIC LICENSE\n\n## Version 2, June 1991'],
    ['LGPL-3.0', 'GNU LESSER GENERAL PUBLIC LICENSE\nVersion 3\nof the GNU General Public License, version 3'],
    ['BSL-1.0', 'Boost Software License - Version 1.0\nPermission is hereby granted, free of charge'],
    ['BSD-2-Clause', BSD],
    ['BSD-3-Clause', `${BSD} may be used to endorse or promote products`],
    [undefined, 'All rights reserved.'],
  ])('is %s by its wording', async (id, text) => {
    expect((await detect({ 'Licence.md': text })).license).toEqual({ id, file: 'Licence.md', isPlain: id && true });
  });

  it.each([
    ['ISC', { 'pyproject.toml': 'project.license = "ISC"', LICENSE: 'MIT License' }],
    ['MIT', { 'package.json': '{"license": "ISC"}', LICENSE: 'MIT License' }],
    ['MIT OR ISC', { 'package.json': '{"license": "(MIT OR ISC)"}' }],
    [
      'MIT OR Apache-2.0',
      { 'Cargo.toml': 'package.license = "MIT/Apache-2.0"', 'LICENSE-MIT': 'MIT License', 'LICENSE-APACHE': '' },
    ],
    ['Apache-2.0', { 'pyproject.toml': 'project.license.text = "The Apache Software License, Version 2.0"' }],
    [undefined, { 'package.json': '{"license": "UNLICENSED"}' }],
    [undefined, { 'package.json': '{"license": "SEE LICENSE IN terms.txt"}' }],
    [undefined, { 'license.js': '', 'license-check.json': '' }],
  ])('is %s for %j', async (id, files) => {
    const { license } = await detect(files);
    expect(id === undefined ? license : license.id).toBe(id);
  });
});

it('lists only a few fixed folders, and reads only files whose content matters', async () => {
  const tree = memoryTree({
    'package.json': '{"workspaces": ["packages/*"]}',
    'package-lock.json': '',
    'packages/a/package.json': '{}',
    'src/index.ts': '',
    'tsconfig.json': '',
    Dockerfile: '',
    LICENSE: '',
    ...workflow('ci.yml'),
  });
  await detectProject(tree, recordingLog());
  expect(new Set(tree.asked.listed)).toEqual(new Set(['', '.github', '.github/workflows']));
  expect(tree.asked.read).toEqual(['package.json', '.github/workflows/ci.yml', 'LICENSE']);
});
