"use strict";
exports.id = 436;
exports.ids = [436];
exports.modules = {

/***/ 4542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ allIcons),
  findIcon: () => (/* binding */ findIcon),
  iconDataUri: () => (/* binding */ iconDataUri),
  nearestSlug: () => (/* binding */ nearestSlug),
  D: () => (/* binding */ searchIcons)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./generated/icon-data.js
const iconData = __webpack_require__.ab + "icons.tsv";

// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
// EXTERNAL MODULE: ./src/support/remember.ts
var remember = __webpack_require__(8748);
;// CONCATENATED MODULE: ./src/brands/icons.ts





/** Slugs that Simple Icons has dropped, and the icon that stands in for each. */
const SUBSTITUTES = new Map([
    ['csharp', 'dotnet'],
    ['css3', 'css'],
    ['d3dotjs', 'd3'],
    ['java', 'openjdk'],
    ['nuxtdotjs', 'nuxt'],
    ['sonarcloud', 'sonarqubecloud'],
    ['twitter', 'x'],
]);
/** The icon for a slug in any letter case. For a dropped slug it is the substitute, under its own slug. */
async function findIcon(slug) {
    const wanted = slug.toLowerCase();
    return (await iconsBySlug()).get(SUBSTITUTES.get(wanted) ?? wanted);
}
async function allIcons() {
    return [...(await iconsBySlug()).values()];
}
/** The icons whose slug or title holds `text`: whole names first, then those that start with it, short before long. */
async function searchIcons(text, limit) {
    const wanted = text.trim().toLowerCase();
    const exact = await findIcon(wanted);
    const rank = (icon) => {
        const names = [icon.slug, icon.title.toLowerCase()];
        if (icon === exact || names.includes(wanted))
            return 0;
        if (names.some((name) => name.startsWith(wanted)))
            return 1;
        return names.some((name) => name.includes(wanted)) ? 2 : Number.POSITIVE_INFINITY;
    };
    return (await allIcons())
        .map((icon) => ({ icon, rank: rank(icon) }))
        .filter(({ rank }) => Number.isFinite(rank))
        .sort((a, b) => a.rank - b.rank || a.icon.slug.length - b.icon.slug.length)
        .slice(0, limit)
        .map(({ icon }) => icon);
}
/** The slug that was probably meant: that of the brand so titled (`Node.js`, `nodejs`), else the nearest in spelling. */
async function nearestSlug(word) {
    const icons = await allIcons();
    const bare = (name) => name.toLowerCase().replace(/[\s._-]/g, '');
    const letters = (name) => [...bare(name)].sort().join('');
    const slugs = icons.map(({ slug }) => slug);
    // Two swapped letters count as two edits, and among thousands of names a stranger is often as near.
    const anagrams = slugs.filter((slug) => slug.length === word.length && letters(slug) === letters(word));
    return icons.find(({ title }) => bare(title) === bare(word))?.slug ?? (0,nearest/* nearest */.p)(word, [...anagrams, ...slugs]);
}
/** The icon as an SVG image. `color` is a CSS colour, or hex digits without `#`. */
function iconDataUri({ path }, color) {
    const fill = /^([\da-f]{3}){1,2}$/i.test(color) ? `#${color}` : color;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="${(0,support_escape/* escapeHtml */.ZD)(fill)}"><path d="${path}"/></svg>`;
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
const iconsBySlug = (0,remember/* once */.O)(() => (0,promises_.readFile)(iconData, 'utf8').then(parseIcons));
function parseIcons(table) {
    const icons = new Map();
    for (const row of table.trimEnd().split('\n')) {
        const [slug = '', title = '', hex = '', path = ''] = row.split('\t');
        icons.set(slug, { slug, title, hex, path });
    }
    return icons;
}


/***/ }),

/***/ 6197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ live)
/* harmony export */ });
/** A live shields.io badge that needs a public repository or package. */
function live(name, alt, link, image) {
    return { name, alt, link, image: { kind: 'shields', ...image }, needsPublic: true };
}


/***/ }),

/***/ 5146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ isOnPublicServer),
/* harmony export */   mW: () => (/* binding */ hostImage),
/* harmony export */   u5: () => (/* binding */ figures),
/* harmony export */   uW: () => (/* binding */ figureBadge)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _support_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3955);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6197);



const TITLES = {
    release: 'Latest release',
    license: 'License',
    stars: 'Stars',
    forks: 'Forks',
    issues: 'Open issues',
    contributors: 'Contributors',
    'last-commit': 'Last commit',
    'repo-size': 'Repository size',
};
/** What shields.io can say about a repository: its route, and the page below the repository's that it links to. */
const ROUTES = {
    github: {
        release: ['v/release', '/releases'],
        license: ['license', '/blob/{branch}/{file}'],
        stars: ['stars', '/stargazers'],
        forks: ['forks', '/forks'],
        issues: ['issues', '/issues'],
        contributors: ['contributors', '/graphs/contributors'],
        'last-commit': ['last-commit', '/commits'],
        'repo-size': ['repo-size', ''],
    },
    gitlab: {
        release: ['v/release', '/-/releases'],
        license: ['license', '/-/blob/{branch}/{file}'],
        stars: ['stars', '/-/starrers'],
        forks: ['forks', '/-/forks'],
        issues: ['issues/open', '/-/issues'],
        contributors: ['contributors', '/-/graphs/{branch}'],
        'last-commit': ['last-commit', '/-/commits'],
    },
    bitbucket: { 'last-commit': ['last-commit', '/commits'] },
    other: {},
};
const PUBLIC_SERVERS = ['https://github.com', 'https://gitlab.com', 'https://bitbucket.org'];
/** Whether the repository is on a server that every outside service knows. */
function isOnPublicServer({ server }) {
    return PUBLIC_SERVERS.includes(server);
}
function figures(...wanted) {
    return ({ repository }) => wanted.flatMap((figure) => figureBadge(figure, repository) ?? []);
}
/** Undefined where shields.io has no such badge for the host. `file` is the one that the figure is about. */
function figureBadge(figure, repository, file = '') {
    const found = repository && ROUTES[repository.host][figure];
    // Of the self-hosted servers, shields.io can only be pointed at GitLab.
    if (!found || !(repository.host === 'gitlab' || isOnPublicServer(repository)))
        return undefined;
    const [route, page] = found;
    const path = page.replace('{branch}', (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(repository.defaultBranch)).replace('{file}', (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(file));
    return (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .live */ .V)(figure, TITLES[figure], (0,_support_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryUrl */ .E)(repository) + path, hostImage(route, repository));
}
function hostImage(route, repository) {
    const { host, server, slug, defaultBranch } = repository;
    const subject = host === 'gitlab' ? (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPart */ .hK)(slug) : (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(slug);
    const branch = host === 'bitbucket' ? `/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(defaultBranch)}` : '';
    const query = isOnPublicServer(repository) ? undefined : { gitlab_url: server };
    return { path: `/${host}/${route}/${subject}${branch}`, query, logo: host };
}


/***/ }),

/***/ 3120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ latestRelease),
/* harmony export */   SU: () => (/* binding */ goReference),
/* harmony export */   Uu: () => (/* binding */ registryBadges),
/* harmony export */   Yq: () => (/* binding */ registries),
/* harmony export */   qY: () => (/* binding */ license)
/* harmony export */ });
/* harmony import */ var _support_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7620);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6197);
/* harmony import */ var _hosted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5146);



const REGISTRIES = {
    npm: {
        page: 'https://www.npmjs.com/package/',
        logo: 'npm',
        badges: [
            ['npm', 'npm version', '/npm/v/'],
            ['npm-downloads', 'npm downloads', '/npm/dm/'],
        ],
    },
    python: {
        page: 'https://pypi.org/project/',
        logo: 'pypi',
        badges: [
            ['pypi', 'PyPI version', '/pypi/v/'],
            ['pypi-downloads', 'PyPI downloads', '/pypi/dm/'],
            ['python-versions', 'Python versions', '/pypi/pyversions/'],
        ],
    },
    cargo: {
        page: 'https://crates.io/crates/',
        logo: 'rust',
        badges: [
            ['crate', 'Crate version', '/crates/v/'],
            ['crate-downloads', 'Crate downloads', '/crates/d/'],
        ],
    },
    nuget: { page: 'https://www.nuget.org/packages/', logo: 'nuget', badges: [['nuget', 'NuGet version', '/nuget/v/']] },
    composer: {
        page: 'https://packagist.org/packages/',
        logo: 'packagist',
        badges: [['packagist', 'Packagist version', '/packagist/v/']],
    },
    ruby: { page: 'https://rubygems.org/gems/', logo: 'rubygems', badges: [['gem', 'Gem version', '/gem/v/']] },
    hex: { page: 'https://hex.pm/packages/', logo: 'elixir', badges: [['hex', 'Hex version', '/hexpm/v/']] },
};
/** A published package's badges, its version first. */
function registryBadges({ ecosystem, name, isPrivate }) {
    const registry = REGISTRIES[ecosystem];
    if (!registry || !name || isPrivate)
        return [];
    const { page, logo, badges } = registry;
    const subject = (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(name).replace(/^%40/, '@');
    return badges.map(([badge, alt, route]) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .V)(badge, alt, page + subject, { path: route + subject, logo }));
}
const registries = ({ project }) => project.manifests.flatMap(registryBadges);
const goReference = ({ project }) => {
    const module = project.manifests.find(({ ecosystem, isPrivate }) => ecosystem === 'go' && !isPrivate)?.name;
    if (!module)
        return [];
    const image = { kind: 'static', label: 'go', message: 'reference', color: '007D9C', logo: 'go' };
    const link = `https://pkg.go.dev/${(0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(module)}`;
    return [{ name: 'go-reference', alt: 'Go reference', link, image, needsPublic: true }];
};
const latestRelease = ({ project: { manifests }, repository }) => {
    const badge = (0,_hosted_js__WEBPACK_IMPORTED_MODULE_1__/* .figureBadge */ .uW)('release', repository);
    const isPrivate = manifests.length > 0 && manifests.every((manifest) => manifest.isPrivate);
    return badge && !isPrivate ? [badge] : [];
};
/** The host tells the licence by its file, so without a file only the manifest's word can be shown. */
const license = ({ project, repository }) => {
    const { id, file } = project.license ?? {};
    const hosted = file === undefined ? undefined : (0,_hosted_js__WEBPACK_IMPORTED_MODULE_1__/* .figureBadge */ .uW)('license', repository, file);
    const fixed = id === undefined ? undefined : staticLicense(id, hosted?.link ?? (file && (0,_support_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeUrlPath */ .xn)(file)));
    const badge = hosted ? { ...hosted, otherwise: fixed } : fixed;
    return badge ? [badge] : [];
};
function staticLicense(id, link) {
    const listing = /^[\w.-]+$/.test(id) ? `https://spdx.org/licenses/${id}.html` : 'https://spdx.org/licenses/';
    const image = { kind: 'static', label: 'license', message: id, color: 'blue' };
    return { name: 'license', alt: `License: ${id}`, link: link ?? listing, image };
}


/***/ }),

/***/ 1874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _support_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(933);

/** A value in parsed JSON, TOML or YAML. Asking for it in a shape that it does not have complains, and gives nothing. */
class Field {
    value;
    complain;
    path;
    constructor(value, complain, path = []) {
        this.value = value;
        this.complain = complain;
        this.path = path;
    }
    get exists() {
        return this.value !== undefined && this.value !== null;
    }
    get isTable() {
        return (0,_support_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value);
    }
    get(...keys) {
        return keys.reduce((field, key) => field.child(key, field.table()[key]), this);
    }
    keys() {
        return Object.keys(this.table());
    }
    /** The values of a table. */
    values() {
        return this.keys().map((key) => this.get(key));
    }
    items() {
        if (Array.isArray(this.value))
            return this.value.map((item, index) => this.child(String(index), item));
        return this.unexpected('a list') ?? [];
    }
    text() {
        return typeof this.value === 'string' ? this.value.trim() || undefined : this.unexpected('text');
    }
    /** A list of texts, or one text. */
    texts() {
        return (typeof this.value === 'string' ? [this] : this.items()).flatMap((item) => item.text() ?? []);
    }
    table() {
        return (0,_support_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecord */ .u4)(this.value) ? this.value : (this.unexpected('a set of keys and values') ?? {});
    }
    child(key, value) {
        return new Field(value, this.complain, [...this.path, key]);
    }
    unexpected(shape) {
        const subject = this.path.length > 0 ? `"${this.path.join('.')}"` : 'its content';
        if (this.exists)
            this.complain(`${subject} should be ${shape}`);
        return undefined;
    }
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


/***/ }),

/***/ 3436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suggestBadges: () => (/* binding */ suggestBadges)
});

// EXTERNAL MODULE: ./src/badges/block-badge.ts
var block_badge = __webpack_require__(3147);
// EXTERNAL MODULE: ./src/support/escape.ts
var support_escape = __webpack_require__(7620);
// EXTERNAL MODULE: ./src/support/repository.ts
var support_repository = __webpack_require__(3955);
// EXTERNAL MODULE: ./src/detect/catalogue/hosted.ts
var hosted = __webpack_require__(5146);
// EXTERNAL MODULE: ./src/detect/catalogue/packages.ts
var catalogue_packages = __webpack_require__(3120);
// EXTERNAL MODULE: ./src/brands/icons.ts + 1 modules
var icons = __webpack_require__(4542);
;// CONCATENATED MODULE: ./src/detect/catalogue/tools.ts

/** A static badge for each of these technologies that the project uses. */
function tools(looks) {
    return ({ project }) => {
        const used = Object.entries(looks).filter(([title]) => project.technologies.some((found) => found === title));
        return Promise.all(used.map(([title, look]) => toolBadge(title, look)));
    };
}
async function toolBadge(title, look) {
    const { link, label, message = title, name = title.toLowerCase().replace(/[^a-z\d]/g, '') } = look;
    const icon = look.logo === false ? undefined : await (0,icons.findIcon)(look.logo ?? name);
    const color = look.color ?? icon?.hex ?? 'blue';
    const alt = label ? `${label}: ${message}` : message;
    return { name, alt, link, image: { kind: 'static', label, message, color, logo: icon?.slug } };
}

;// CONCATENATED MODULE: ./src/detect/catalogue/requested.ts


const CLOUD_LOOKS = {
    gcp: { link: 'https://cloud.google.com', logo: 'googlecloud' },
    aws: { link: 'https://aws.amazon.com', logo: false, color: '232F3E' },
    azure: { link: 'https://azure.microsoft.com', logo: false, color: '0078D4', message: 'Azure' },
};
const clouds = ({ settings }) => {
    const chosen = Object.entries(CLOUD_LOOKS).filter(([name]) => settings.cloud?.some((cloud) => cloud === name));
    return Promise.all(chosen.map(async ([name, look]) => requested(await toolBadge(name.toUpperCase(), look))));
};
const bestPractices = ({ settings: { openssfId } }) => {
    if (!openssfId)
        return [];
    const id = (0,support_escape/* encodeUrlPart */.hK)(openssfId);
    const image = { kind: 'shields', path: `/cii/level/${id}` };
    const link = `https://www.bestpractices.dev/projects/${id}`;
    return [requested({ name: 'best-practices', alt: 'OpenSSF Best Practices', link, image })];
};
const discord = ({ settings }) => {
    if (!settings.discord)
        return [];
    const id = (0,support_escape/* encodeUrlPart */.hK)(settings.discord);
    const image = { kind: 'shields', path: `/discord/${id}`, logo: 'discord' };
    return [requested({ name: 'discord', alt: 'Discord', link: `https://discord.com/channels/${id}`, image })];
};
const follow = async ({ settings }) => {
    const handle = settings.follow?.replace(/^https?:\/\/.*\/(?=.)|\/$/g, '').replace(/^@/, '');
    if (!handle)
        return [];
    // A Bluesky handle is a domain name; X allows no dot.
    const [logo, site] = handle.includes('.') ? ['bluesky', 'https://bsky.app/profile/'] : ['x', 'https://x.com/'];
    const look = { name: 'follow', label: 'follow', logo, link: site + (0,support_escape/* encodeUrlPart */.hK)(handle) };
    return [requested(await toolBadge(`@${handle}`, look))];
};
function requested(candidate) {
    return { ...candidate, isRequested: true };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/detect/catalogue/entry.ts
var entry = __webpack_require__(6197);
;// CONCATENATED MODULE: ./src/detect/catalogue/services.ts




const SERVICES = {
    CircleCI: {
        name: 'circleci',
        path: '/circleci/build/{host}/{slug}',
        link: 'https://app.circleci.com/pipelines/{host}/{slug}',
        logo: 'circleci',
        hosts: ['github', 'bitbucket'],
    },
    'Travis CI': {
        name: 'travis',
        path: '/travis/com/{slug}',
        link: 'https://app.travis-ci.com/{host}/{slug}',
        logo: 'travisci',
        hosts: ['github'],
    },
    Codecov: {
        name: 'codecov',
        path: '/codecov/c/{host}/{slug}',
        link: 'https://app.codecov.io/{host}/{slug}',
        logo: 'codecov',
    },
    Coveralls: {
        name: 'coveralls',
        path: '/coverallsCoverage/{host}/{slug}',
        link: 'https://coveralls.io/{host}/{slug}',
        logo: 'coveralls',
    },
    'OpenSSF Scorecard': {
        name: 'scorecard',
        path: '/ossf-scorecard/github.com/{slug}',
        link: 'https://scorecard.dev/viewer/?uri=github.com/{slug}',
        hosts: ['github'],
    },
    'Read the Docs': {
        name: 'readthedocs',
        path: '/readthedocs/{project}',
        link: 'https://{project}.readthedocs.io',
        logo: 'readthedocs',
    },
};
/** The badge of an outside service that follows the repository, if the project uses it or has that profile. */
function service(title, alwaysFor) {
    const { name, path, link, logo, hosts } = SERVICES[title];
    return ({ project, repository, settings }) => {
        const isWanted = project.technologies.includes(title) || (alwaysFor && settings.profile === alwaysFor);
        if (!isWanted || !repository || !(0,hosted/* isOnPublicServer */.IO)(repository))
            return [];
        if (hosts && !hosts.includes(repository.host))
            return [];
        const { host, slug } = repository;
        const projectName = external_node_path_.posix
            .basename(slug)
            .toLowerCase()
            .replaceAll('_', '-')
            .replace(/[^a-z\d-]/g, '');
        const fill = (template) => template.replace('{host}', host).replace('{slug}', (0,support_escape/* encodeUrlPath */.xn)(slug)).replace('{project}', projectName);
        return [(0,entry/* live */.V)(name, title, fill(link), { path: fill(path), logo })];
    };
}
const sonar = ({ project }) => {
    if (!project.sonar)
        return [];
    const { server = 'https://sonarcloud.io' } = project.sonar;
    // A plain-HTTP address is a server on the developer's own network.
    if (!server.startsWith('https://'))
        return [];
    const key = (0,support_escape/* encodeUrlPart */.hK)(project.sonar.key);
    const image = { path: `/sonar/quality_gate/${key}`, query: { server }, logo: 'sonarqubecloud' };
    return [(0,entry/* live */.V)('sonar', 'Sonar quality gate', `${server}/dashboard?id=${key}`, image)];
};

// EXTERNAL MODULE: ./src/collect/workflow.ts
var collect_workflow = __webpack_require__(3253);
// EXTERNAL MODULE: ./src/config/automatic.ts
var automatic = __webpack_require__(8057);
// EXTERNAL MODULE: ./src/detect/workflows.ts
var workflows = __webpack_require__(7669);
;// CONCATENATED MODULE: ./src/detect/catalogue/status.ts







const githubWorkflows = ({ project, repository }) => repository?.host === 'github'
    ? (0,workflows/* statusWorkflows */.bk)(project.workflows).map((workflow) => workflowBadge(workflow, repository))
    : [];
const codeql = ({ project, repository }) => {
    const workflow = (0,workflows/* codeqlWorkflow */.Cm)(project.workflows);
    return workflow && repository?.host === 'github' ? [{ ...workflowBadge(workflow, repository), alt: 'CodeQL' }] : [];
};
function workflowBadge(workflow, repository) {
    const link = `${(0,support_repository/* repositoryUrl */.E)(repository)}/actions/workflows/${(0,support_escape/* encodeUrlPart */.hK)(workflow.file)}`;
    const { defaultBranch } = repository;
    // Held to a branch that it never runs on, a release workflow's badge would read "no status".
    const query = (0,workflows/* runsOnBranch */.k0)(workflow, defaultBranch) ? `?branch=${(0,support_escape/* encodeUrlPart */.hK)(defaultBranch)}` : '';
    const name = (0,automatic/* workflowBadgeName */.e)(workflow.file) ?? 'docs';
    const alt = workflow.name.startsWith(collect_workflow/* WORKFLOWS_FOLDER */.o8) ? (0,collect_workflow/* stemOf */.Vc)(workflow.file) : workflow.name;
    return { name, alt: (0,support_escape/* oneLine */.TN)(alt) || name, link, image: { kind: 'fixed', url: `${link}/badge.svg${query}` } };
}
const gitlabPipeline = ({ project, repository }) => {
    if (repository?.host !== 'gitlab' || !project.technologies.includes('GitLab CI'))
        return [];
    const home = (0,support_repository/* repositoryUrl */.E)(repository);
    const url = `${home}/badges/${(0,support_escape/* encodeUrlPath */.xn)(repository.defaultBranch)}/pipeline.svg`;
    return [{ name: 'pipeline', alt: 'Pipeline', link: `${home}/-/pipelines`, image: { kind: 'fixed', url } }];
};
const bitbucketPipeline = ({ project, repository }) => repository?.host === 'bitbucket' && project.technologies.includes('Bitbucket Pipelines')
    ? [(0,entry/* live */.V)('pipeline', 'Pipeline', `${(0,support_repository/* repositoryUrl */.E)(repository)}/pipelines`, (0,hosted/* hostImage */.mW)('pipelines', repository))]
    : [];

;// CONCATENATED MODULE: ./src/detect/catalogue/catalogue.ts








/** A funding file that names no GitHub account still gives the repository a "Sponsor" button. */
const sponsor = async ({ project, repository }) => {
    if (!project.technologies.includes('Sponsorship'))
        return [];
    const button = repository?.host === 'github' ? `${(0,support_repository/* repositoryUrl */.E)(repository)}?sponsor=1` : undefined;
    const link = project.sponsor ? `https://github.com/sponsors/${(0,support_escape/* encodeUrlPart */.hK)(project.sponsor)}` : button;
    return link
        ? [await toolBadge('GitHub Sponsors', { name: 'sponsor', label: 'sponsor', logo: 'githubsponsors', link })]
        : [];
};
/** Every badge that can be suggested. Within a category, the order is that of display and of importance. */
const CATALOGUE = {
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
    package: [catalogue_packages/* registries */.Yq, catalogue_packages/* goReference */.SU, catalogue_packages/* latestRelease */.JF],
    license: [catalogue_packages/* license */.qY],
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
            PHP: { link: 'https://www.php.net' },
            Elixir: { link: 'https://elixir-lang.org' },
            Dart: { link: 'https://dart.dev' },
            Swift: { link: 'https://www.swift.org' },
            'C#': { link: 'https://learn.microsoft.com/dotnet/csharp/', name: 'csharp', logo: 'dotnet' },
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
    social: [(0,hosted/* figures */.u5)('stars', 'forks', 'issues', 'contributors', 'last-commit', 'repo-size')],
    community: [discord, follow, sponsor],
};

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/nearest.ts
var nearest = __webpack_require__(7997);
;// CONCATENATED MODULE: ./src/detect/selection.ts



const BASICS = ['status', 'license', 'language'];
const PROFILE_SELECTIONS = {
    new: { categories: BASICS, most: 5 },
    active: { categories: [...BASICS, 'package', 'social', 'quality', 'code-style', 'frameworks'], most: 12 },
    mature: { categories: block_badge/* CATEGORIES */.R.filter((category) => category !== 'developer-tooling'), most: 18 },
    enterprise: { categories: block_badge/* CATEGORIES */.R, most: 20 },
};
const MOST_WITHOUT_PROFILE = 15;
const CATEGORY_NAMES = new Map([
    ...block_badge/* CATEGORIES */.R.map((category) => [category, [category]]),
    ['tech-stack', block_badge/* GROUPS */.f['Tech Stack']],
]);
/** A profile beats `include` and `exclude`, which are checked all the same. */
function selectionFor({ profile, include, exclude }) {
    if (include && exclude) {
        throw new errors/* UsageError */.eb('include-and-exclude', 'include and exclude cannot be used together.', 'Name either the categories that you want, or those that you do not.');
    }
    const named = (include ?? exclude ?? []).flatMap(categoriesCalled);
    if (profile)
        return PROFILE_SELECTIONS[profile];
    const categories = block_badge/* CATEGORIES */.R.filter((category) => named.includes(category) === Boolean(include));
    return { categories, most: MOST_WITHOUT_PROFILE };
}
function categoriesCalled(name) {
    const categories = CATEGORY_NAMES.get(name);
    if (categories)
        return categories;
    const guess = (0,nearest/* nearest */.p)(name, CATEGORY_NAMES.keys());
    const choices = `The categories are: ${[...CATEGORY_NAMES.keys()].join(', ')}.`;
    const hint = guess ? `Did you mean "${guess}"? ${choices}` : choices;
    throw new errors/* UsageError */.eb('unknown-category', `"${name}" is not a badge category.`, hint);
}

;// CONCATENATED MODULE: ./src/detect/suggest.ts



/** The badges that suit a project, in display order. */
async function suggestBadges(project, repository, settings, log) {
    const { categories, most } = selectionFor(settings);
    const all = await catalogueFor({ project, repository, settings });
    const wanted = all.filter(({ category }) => categories.includes(category));
    for (const { name, category } of all.filter((badge) => badge.isRequested && !wanted.includes(badge))) {
        log.info(`The ${name} badge is left out, as its category, ${category}, is not selected.`);
    }
    const possible = repository && !repository.isPrivate ? wanted : withoutPublic(wanted, repository, log);
    return withUniqueNames(fairShare(possible, most));
}
async function catalogueFor(subject) {
    const suggestions = [];
    for (const category of block_badge/* CATEGORIES */.R) {
        const candidates = await Promise.all(CATALOGUE[category].map((entry) => entry(subject)));
        suggestions.push(...candidates.flat().map((candidate) => ({ ...candidate, category })));
    }
    return suggestions;
}
function withoutPublic(suggestions, repository, log) {
    const lost = suggestions.filter(({ needsPublic, otherwise }) => needsPublic && !otherwise).map(({ name }) => name);
    if (lost.length > 0 && repository) {
        log.warn(`The repository is private, so the badges that need a public one are left out: ${lost.join(', ')}.`);
    }
    return suggestions.flatMap((suggestion) => {
        const { needsPublic, otherwise, category } = suggestion;
        if (!needsPublic)
            return suggestion;
        return otherwise ? { ...otherwise, category } : [];
    });
}
/** At most `most`: those asked for by value, then each category's first, then each one's second, and so on. */
function fairShare(suggestions, most) {
    const turn = (suggestion) => suggestion.isRequested
        ? -1
        : suggestions.filter(({ category }) => category === suggestion.category).indexOf(suggestion);
    const kept = suggestions.toSorted((a, b) => turn(a) - turn(b)).slice(0, most);
    return suggestions.filter((suggestion) => kept.includes(suggestion));
}
/** Users name their workflows, so `docker.yml` has to give way to the Docker badge. */
function withUniqueNames(suggestions) {
    return suggestions.map(({ name, category, alt, link, image }) => {
        const clashes = image.kind === 'fixed' && suggestions.some((other) => other.name === name && other.image !== image);
        return { name: clashes ? `${name}-workflow` : name, category, alt, link, image };
    });
}


/***/ }),

/***/ 7669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ codeqlWorkflow),
/* harmony export */   WX: () => (/* binding */ ownRunWorkflows),
/* harmony export */   bk: () => (/* binding */ statusWorkflows),
/* harmony export */   k0: () => (/* binding */ runsOnBranch),
/* harmony export */   oK: () => (/* binding */ isNamedCi)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _collect_workflow_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3253);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1874);
/* harmony import */ var _signals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2838);





/** From this many workflows on, only those that build and test get a status badge. */
const CROWD = 5;
const CI_WORDS = /(^|[^a-z])(ci|cicd|(py|unit)?test(s|ing)?|continuous.integration)([^a-z]|$)/i;
/** The workflows that have runs of their own, other than the one that publishes the badges. */
function ownRunWorkflows(workflows) {
    return workflows.filter((workflow) => !workflow.badgeStep && !isReusableOnly(workflow));
}
/** The workflows that get a status badge, the ones that build and test first. */
function statusWorkflows(workflows) {
    const all = ownRunWorkflows(workflows);
    const candidates = all.filter((workflow) => workflow !== codeqlWorkflow(workflows));
    const named = candidates.filter(isNamedCi);
    if (all.length < CROWD)
        return [...new Set([...named, ...candidates])];
    return named.length > 0 ? named : candidates.filter(({ triggers }) => triggers.includes('pull_request'));
}
/** The workflow whose badge speaks for CodeQL. A CI workflow with a CodeQL job among others does not. */
function codeqlWorkflow(workflows) {
    return ownRunWorkflows(workflows).find((workflow) => /codeql/i.test(wordsOf(workflow)) || (_signals_js__WEBPACK_IMPORTED_MODULE_2__/* .RUNS_CODEQL */ .EX.test(workflow.text) && !isNamedCi(workflow)));
}
/** Whether a push to `branch` or the clock starts it, rather than only tags, pull requests or people. */
function runsOnBranch({ triggers, text }, branch) {
    if (triggers.includes('schedule'))
        return true;
    if (!triggers.includes('push'))
        return false;
    const push = new _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Field */ .D((0,yaml__WEBPACK_IMPORTED_MODULE_0__.parse)(text, { logLevel: 'error' }), () => { }).get('on', 'push');
    const lists = (key) => listsBranch(push.get(key).texts(), branch);
    if (push.get('branches').exists)
        return lists('branches');
    if (push.get('branches-ignore').exists)
        return !lists('branches-ignore');
    return !push.get('tags').exists && !push.get('tags-ignore').exists;
}
/** As in GitHub's filters, the last pattern that matches decides. */
function listsBranch(patterns, branch) {
    const last = patterns.findLast((pattern) => picomatch__WEBPACK_IMPORTED_MODULE_4___default().isMatch(branch, pattern.replace(/^!(?=.)/, '')));
    return last !== undefined && !last.startsWith('!');
}
function isReusableOnly({ triggers }) {
    return triggers.length > 0 && triggers.every((trigger) => trigger === 'workflow_call');
}
function isNamedCi(workflow) {
    return CI_WORDS.test(wordsOf(workflow));
}
function wordsOf({ file, name }) {
    return `${(0,_collect_workflow_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(file)} ${name}`;
}


/***/ })

};
;