"use strict";
exports.id = 545;
exports.ids = [545];
exports.modules = {

/***/ 5545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectProject: () => (/* binding */ detectProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/collect/workflow-file.ts
var workflow_file = __webpack_require__(7852);
;// CONCATENATED MODULE: ./src/detect/license.ts
const FILES = [
    'LICEN[SC]E{,.md,.txt,.rst}',
    '{COPYING,UNLICENSE,MIT-LICENSE}{,.md,.txt}',
    'LICEN[SC]E[-_.]{MIT,APACHE,APACHE2,APACHE-2.0,BSD,GPL}{,.md,.txt}',
];
/** A licence's text names other licences, so a title only counts near the start, and the earliest wins. */
const TITLE_LENGTH = 600;
const TITLES = {
    'AGPL-3.0': /gnu affero general public license/,
    'LGPL-3.0': /gnu lesser general public license.{0,12}(version |v)3/,
    'LGPL-2.1': /gnu lesser general public license.{0,12}(version |v)2\.1/,
    'GPL-3.0': /gnu general public license.{0,80}?(version |v)3/,
    'GPL-2.0': /gnu general public license.{0,80}?(version |v)2/,
    'Apache-2.0': /apache (software )?(license,? )?(version |v)?2/,
    'MPL-2.0': /mozilla public license,? (version |v\. ?)?2\.0/,
    'EPL-2.0': /eclipse public license.{0,12}2\.0/,
    'EUPL-1.2': /european union public licence.{0,12}1\.2/,
    'BSL-1.0': /boost software license/,
    'BUSL-1.1': /business source license 1\.1/,
    'CC0-1.0': /cc0 1\.0/,
    'BSD-3-Clause': /bsd 3-clause/,
    'BSD-2-Clause': /bsd 2-clause/,
    'MIT-0': /mit no attribution/,
    MIT: /\bmit licen[sc]e/,
    ISC: /\bisc licen[sc]e/,
    Zlib: /\bzlib license/,
    Unlicense: /\bthe unlicense|free and unencumbered software released into the public domain/,
};
/** For texts without a title. The first whose phrases are all there wins. */
const PHRASES = {
    MIT: ['permission is hereby granted, free of charge'],
    ISC: ['distribute this software for any purpose with or without fee', 'appear in all copies'],
    '0BSD': ['distribute this software for any purpose with or without fee'],
    'BSD-4-Clause': ['redistribution and use in source and binary forms', 'all advertising materials'],
    'BSD-3-Clause': ['redistribution and use in source and binary forms', 'endorse or promote'],
    'BSD-2-Clause': ['redistribution and use in source and binary forms'],
};
/** `pyproject.toml`, then the licence file, then the other manifests: `npm init` writes a licence unasked. */
async function detectLicense(files, manifests) {
    const found = await Promise.all(FILES.map((pattern) => files.find(pattern)));
    const candidates = found.find((paths) => paths.length > 0) ?? [];
    const [file] = candidates;
    const declared = (among) => among.map(({ license }) => license && declaredId(license)).find(Boolean);
    // Of LICENSE-APACHE and LICENSE-MIT, neither tells the whole.
    const worded = async () => file && candidates.length === 1 ? files.read(file, ({ text }) => idByWording(text)) : undefined;
    const id = declared(manifests.filter(({ file }) => file === 'pyproject.toml')) ?? (await worded()) ?? declared(manifests);
    return id || file ? { id, file } : undefined;
}
function declaredId(license) {
    const expression = license.replace(/^\(([^()]*)\)$/, '$1').replaceAll('/', ' OR ');
    const isExpression = expression.split(/ (?:AND|OR|WITH) /).every((id) => /^\(*\w[\w.+-]{1,60}\)*$/.test(id));
    if (!isExpression)
        return idByWording(license);
    return /^(unlicensed|proprietary)$/i.test(expression) ? undefined : expression;
}
function idByWording(text) {
    const words = text.toLowerCase().replace(/[\s#*=>]+/g, ' ');
    const [titled] = Object.entries(TITLES)
        .map(([id, title]) => ({ id, at: words.slice(0, TITLE_LENGTH).search(title) }))
        .filter(({ at }) => at >= 0)
        .sort((a, b) => a.at - b.at);
    return titled?.id ?? Object.entries(PHRASES).find(([, phrases]) => phrases.every((p) => words.includes(p)))?.[0];
}

;// CONCATENATED MODULE: ./src/detect/manager.ts
const MANAGERS = {
    npm: { usual: 'npm', lockfiles: { pnpm: 'pnpm-{lock,workspace}.yaml', yarn: 'yarn.lock', bun: 'bun.{lock,lockb}' } },
    python: {
        usual: 'pip',
        lockfiles: { uv: 'uv.lock', poetry: 'poetry.lock', pdm: 'pdm.lock', pipenv: 'Pipfile{,.lock}' },
    },
    cargo: { usual: 'cargo' },
    go: { usual: 'go' },
    deno: { usual: 'deno' },
    ruby: { usual: 'bundler' },
    maven: { usual: 'maven' },
    gradle: { usual: 'gradle' },
    composer: { usual: 'composer' },
    hex: { usual: 'mix' },
    pub: { usual: 'dart' },
    swift: { usual: 'swift' },
    nuget: { usual: 'dotnet' },
};
/** Fills in the package manager: the manifest's own word, else the lockfile's owner, else the ecosystem's usual one. */
async function withManager(files, manifest) {
    if (manifest.manager)
        return manifest;
    const { usual, lockfiles = {} } = MANAGERS[manifest.ecosystem];
    for (const [manager, lockfile] of Object.entries(lockfiles)) {
        if ((await files.find(lockfile)).length > 0)
            return { ...manifest, manager };
    }
    return { ...manifest, manager: usual };
}

// EXTERNAL MODULE: ./src/detect/manifests/read.ts + 11 modules
var read = __webpack_require__(5782);
// EXTERNAL MODULE: ./src/detect/project-files.ts
var project_files = __webpack_require__(6272);
// EXTERNAL MODULE: ./src/detect/signals.ts
var signals = __webpack_require__(2838);
// EXTERNAL MODULE: ./src/detect/syntax.ts
var syntax = __webpack_require__(2208);
;// CONCATENATED MODULE: ./src/detect/detect.ts









/** Looks at the root and a few fixed folders, and reads only the files whose content matters. */
async function detectProject(tree, log) {
    const files = new project_files/* ProjectFiles */.d(tree, log);
    const manifests = await rootManifests(files);
    const workflows = await (0,workflow_file/* readWorkflowFiles */.BV)(tree, log);
    const images = (await files.readAll(signals/* COMPOSE_FILES */.Zz, composeImages)).flat();
    const [sonar] = await files.readAll(signals/* SONAR_FILE */.ND, sonarProject);
    const [sponsor] = await files.readAll('.github/FUNDING.{yml,yaml}', sponsorAccount);
    const technologies = await technologiesIn({ files, manifests, images, workflows });
    return { technologies, manifests, workflows, license: await detectLicense(files, manifests), sonar, sponsor };
}
async function rootManifests(files) {
    const manifests = await (0,read/* readManifests */.P)(files);
    const solution = manifests.some(({ ecosystem }) => ecosystem === 'nuget') ? undefined : await (0,read/* readSolution */.K)(files);
    if (solution)
        manifests.push(solution);
    return Promise.all(manifests.map((manifest) => withManager(files, manifest)));
}
async function technologiesIn(evidence) {
    const found = new Map();
    for (const [technology, clues] of Object.values(signals/* SIGNALS */._z).flatMap((kind) => Object.entries(kind))) {
        if (await shows(clues, evidence))
            found.set(technology, clues);
    }
    return [...found].filter(([, { unless }]) => !unless || !found.has(unless)).map(([name]) => name);
}
async function shows(clues, { files, manifests, images, workflows }) {
    const qualified = (key) => manifests.flatMap((manifest) => (manifest[key] ?? []).map((name) => `${manifest.ecosystem}:${name}`));
    const paths = await Promise.all((clues.files ?? []).map((pattern) => files.find(pattern)));
    return (paths.flat().length > 0 ||
        matchesAny(clues.needs, qualified('dependencies')) ||
        matchesAny(clues.sections, qualified('sections')) ||
        matchesAny(clues.images, images) ||
        manifests.some(({ ecosystem }) => ecosystem === clues.ecosystem) ||
        workflows.some(({ text, badgeStep }) => !badgeStep && clues.mention?.test(text)));
}
function matchesAny(globs, names) {
    const matches = picomatch_default()(globs ?? []);
    return names.some((name) => matches(name));
}
function composeImages(source) {
    const services = source.parse(syntax/* parseYaml */.hN).get('services').values();
    const references = services.flatMap((service) => service.get('image').texts());
    // `${DB_IMAGE:-postgres:17}` stands for its default.
    const withDefaults = references.map((reference) => reference.replace(/\$\{\w+:?-([^{}]*)\}/g, '$1'));
    return withDefaults.map((reference) => external_node_path_.posix.basename(reference).replace(/[:@].*/s, ''));
}
function sonarProject({ text }) {
    const properties = (0,syntax/* parseIni */.Ay)(text);
    const key = properties.get('sonar.projectKey');
    return key ? { key, server: properties.get('sonar.host.url')?.replace(/\/$/, '') } : undefined;
}
function sponsorAccount(source) {
    return source.parse(syntax/* parseYaml */.hN).get('github').texts()[0];
}


/***/ }),

/***/ 2838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ RUNS_CODEQL),
/* harmony export */   ND: () => (/* binding */ SONAR_FILE),
/* harmony export */   Zz: () => (/* binding */ COMPOSE_FILES),
/* harmony export */   _z: () => (/* binding */ SIGNALS)
/* harmony export */ });
const COMPOSE_FILES = '{docker-,}compose{,.*,-*}.{yml,yaml}';
const SONAR_FILE = 'sonar-project.properties';
/** Other scanners hand in their results through CodeQL's `upload-sarif` action. */
const RUNS_CODEQL = /codeql(?!-action\/upload-sarif)/i;
/** Kind, then technology. The names are the keys and values of `detect --json`. */
const SIGNALS = {
    languages: {
        Python: { files: ['pyproject.toml', 'setup.py', 'setup.cfg'], ecosystem: 'python' },
        TypeScript: { files: ['tsconfig.json', 'deno.{json,jsonc}'] },
        JavaScript: { files: ['package.json'] },
        Go: { files: ['go.{mod,work}'] },
        Rust: { files: ['Cargo.toml'] },
        Ruby: { files: ['Gemfile', '*.gemspec'] },
        Java: { files: ['pom.xml', '{build,settings}.gradle{,.kts}'], unless: 'Kotlin' },
        Kotlin: { needs: ['maven:kotlin-maven-plugin', 'gradle:{org.jetbrains.kotlin.*,kotlin,kotlin-*}'] },
        PHP: { files: ['composer.json'] },
        Elixir: { files: ['mix.exs'] },
        Dart: { files: ['pubspec.{yaml,yml}'] },
        Swift: { files: ['Package.swift'] },
        'C#': { files: ['*.csproj'], ecosystem: 'nuget' },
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
        Nuxt: { needs: ['npm:nuxt'] },
        Express: { needs: ['npm:express'] },
        NestJS: { needs: ['npm:@nestjs/core'] },
        Angular: { needs: ['npm:@angular/core'] },
        Svelte: { needs: ['npm:svelte'] },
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
        Ruff: { files: ['{,.}ruff.toml'], sections: ['python:ruff'] },
        ESLint: { files: ['.eslintrc*', 'eslint.config.*'], sections: ['npm:eslintConfig'] },
        Biome: { files: ['biome.{json,jsonc}'] },
        Prettier: { files: ['.prettierrc*', 'prettier.config.*'], sections: ['npm:prettier'] },
        Black: { sections: ['python:black'] },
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
        MongoDB: {
            needs: [
                'npm:{mongodb,mongoose}',
                'python:{pymongo,motor}',
                '{maven,gradle}:mongodb-driver*',
                'cargo:mongodb',
                'go:go.mongodb.org/mongo-driver{,/*}',
            ],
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
};


/***/ })

};
;