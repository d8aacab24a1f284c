import { describe, expect, it } from 'vitest';
import { detect } from '../support.js';

const json = JSON.stringify;

const SAMPLES = {
  'package.json': {
    text: json({
      name: '@acme/widget',
      version: '1.2.3',
      description: 'Makes\n  widgets',
      license: { type: 'MIT' },
      bin: 'cli.js',
      packageManager: 'pnpm@10.1.0',
      engines: { node: '>=20' },
      scripts: { '//': ['a', 'comment'], test: 'vitest' },
      workspaces: { packages: ['packages/*'] },
      dependencies: { react: '^19' },
      devDependencies: { vitest: '^4' },
    }),
    facts: {
      name: '@acme/widget',
      version: '1.2.3',
      description: 'Makes widgets',
      license: 'MIT',
      isPrivate: false,
      manager: 'pnpm',
      commands: ['widget'],
      requires: { 'Node.js': '>=20' },
      scripts: { test: 'vitest' },
      workspaces: ['packages/*'],
      dependencies: ['react'],
    },
  },
  'deno.jsonc': {
    text: '{\n  // JSR\n  "name": "@acme/widget",\n  "workspace": ["./a"],\n}\n',
    facts: { name: '@acme/widget', workspaces: ['./a'], manager: 'deno' },
  },
  'pyproject.toml': {
    text: `[project]
name = "widget"
dynamic = ["version"]
license = { text = "MIT License" }
requires-python = ">=3.10"
dependencies = ["FastAPI[all]>=0.1", "psycopg2_binary ; os_name == 'posix'"]
scripts.widget = "widget:main"
[dependency-groups]
dev = ["pytest", { include-group = "lint" }]
[tool.uv.workspace]
members = ["libs/*"]
exclude = ["libs/old"]
`,
    facts: {
      name: 'widget',
      version: undefined,
      license: 'MIT License',
      requires: { Python: '>=3.10' },
      dependencies: ['fastapi', 'psycopg2-binary'],
      commands: ['widget'],
      workspaces: ['libs/*', '!libs/old'],
    },
  },
  'setup.cfg': {
    text: `[metadata]
Name = widget
version = attr: widget.__version__
[options]
install_requires =
    Django>=4
    # celery
    redis
[options.entry_points]
console_scripts =
    widget = widget:main
`,
    facts: { name: 'widget', version: undefined, dependencies: ['django', 'redis'], commands: ['widget'] },
  },
  'setup.py': {
    text: `extension = Extension(name="speedups")
setup(
    # name="old",
    name='widget',  # as published
    version="1.0" + suffix,
    long_description="Long",
    description="Makes widgets",
    install_requires=["flask[async]>=3", 'redis'],
)
`,
    facts: { name: 'widget', version: undefined, description: 'Makes widgets', dependencies: ['flask', 'redis'] },
  },
  'requirements.txt': { text: '# web\n-r base.txt\nFlask==3.0\n', facts: { dependencies: ['flask'], manager: 'pip' } },
  Pipfile: { text: '[packages]\nDjango = "*"\n', facts: { dependencies: ['django'], manager: 'pipenv' } },
  'Cargo.toml': {
    text: `[package]
name = "widget"
version.workspace = true
rust-version = "1.80"
[[bin]]
name = "wdg"
[workspace]
members = ["crates/*"]
package = { version = "0.3.0" }
`,
    facts: { name: 'widget', version: '0.3.0', isPrivate: false, requires: { Rust: '>=1.80' }, commands: ['wdg'] },
  },
  'go.mod': {
    text: `// module old
module example.com/acme/widget/v2 // moved

go 1.24.1

require (
	example.com/direct v1.0.0
	example.com/far v1.0.0 // indirect
)
`,
    facts: { name: 'example.com/acme/widget/v2', requires: { Go: '>=1.24.1' }, dependencies: ['example.com/direct'] },
  },
  'go.work': { text: 'go 1.24\nuse (\n\t./api\n\t./cli\n)\n', facts: { workspaces: ['./api', './cli'] } },
  'widget.gemspec': {
    text: `Gem::Specification.new do |spec|
  spec.name     = "widget"
  spec.version  = "#{Widget::VERSION}"
  spec.summary  = "It's the #1 widget"
  spec.licenses = ['MIT']
  spec.add_dependency("rails", ">= 7")
end
`,
    facts: { name: 'widget', version: undefined, description: "It's the #1 widget", dependencies: ['rails'] },
  },
  Gemfile: {
    text: "gem 'rails'\n# gem 'mysql2'\ngroup :x do\n  gem \"pg\"\nend\n",
    facts: { dependencies: ['rails'] },
  },
  'pom.xml': {
    text: `<?xml version="1.0"?>
<project>
  <parent><artifactId>spring-boot-starter-parent</artifactId><version>3.4.0</version><relativePath /></parent>
  <!-- <artifactId>old</artifactId> -->
  <artifactId>widget</artifactId>
  <version>\${revision}</version>
  <description>Nuts &amp; <![CDATA[<bolts>]]></description>
  <modules><module>core</module></modules>
</project>
`,
    facts: {
      name: 'widget',
      version: undefined,
      description: 'Nuts & <bolts>',
      dependencies: ['spring-boot-starter-parent'],
      workspaces: ['core'],
    },
  },
  'build.gradle.kts': {
    text: 'plugins {\n  kotlin("jvm")\n  // id("gone")\n}\nversion = "2.0"\ndependencies { api("org.example:lib:1") }\n',
    facts: { version: '2.0', dependencies: ['lib', 'org.jetbrains.kotlin.jvm'] },
  },
  'settings.gradle': {
    text: "rootProject.name = 'widget'\ninclude 'app',\n  ':libs:core'\nincludeBuild 'logic'\n",
    facts: { name: 'widget', workspaces: ['app', 'libs/core'] },
  },
  'composer.json': {
    text: json({
      name: 'acme/widget',
      license: ['MIT', 'ISC'],
      require: { php: '^8.2' },
      'require-dev': [],
      bin: 'bin/w',
    }),
    facts: { name: 'acme/widget', license: 'MIT OR ISC', requires: { PHP: '^8.2' }, commands: ['w'] },
  },
  'mix.exs': {
    text: '@version "0.4.0"\ndef project do\n  [app: :widget, version: @version, package: package(), deps: [{:plug, "~> 1"}]]\nend\n',
    facts: { name: 'widget', version: '0.4.0', isPrivate: false, dependencies: ['plug'] },
  },
  'pubspec.yaml': {
    text: 'name: widget\nversion: 1.10\npublish_to: none\nexecutables:\ndependencies:\n  flutter:\n    sdk: flutter\n',
    facts: { name: 'widget', version: '1.10', isPrivate: true, manager: 'flutter' },
  },
  'Package.swift': {
    text: '// swift-tools-version:5.9\nlet package = Package(\n  name: "Widget",\n  targets: [.target(name: "Core")]\n)\n',
    facts: { name: 'Widget', requires: { Swift: '>=5.9' } },
  },
  'Widget.csproj': {
    text: `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><PackageId>Acme.Widget</PackageId><Version>3.1.0</Version></PropertyGroup>
  <ItemGroup><PackageReference Include="Npgsql" Version="9"/></ItemGroup>
</Project>
`,
    facts: { name: 'Acme.Widget', version: '3.1.0', isPrivate: false, dependencies: ['Npgsql'] },
  },
};

const SAVED_AS = {
  'as it is': (text) => text,
  'with a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'as UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};

describe.each(Object.entries(SAMPLES))('%s', (file, { text, facts }) => {
  it.each(Object.entries(SAVED_AS))('is read %s', async (_, save) => {
    const { manifests, warnings } = await detect({ [file]: save(text) });
    expect(warnings).toEqual([]);
    expect(manifests).toMatchObject([{ file, ...facts }]);
  });
});

describe('a private manifest', () => {
  it.each([
    ['package.json', json({ name: 'a', private: true })],
    ['package.json', json({ name: 'a', publishConfig: { registry: 'https://packages.example.com' } })],
    ['pyproject.toml', '[project]\nname = "a"\nclassifiers = ["Private :: Do Not Upload"]'],
    ['pyproject.toml', '[tool.poetry]\nname = "a"\npackage-mode = false'],
    ['Cargo.toml', '[package]\nname = "a"\npublish = false'],
    ['Cargo.toml', '[package]\nname = "a"\npublish = ["ours"]'],
    ['go.mod', 'module widget'],
    ['composer.json', json({ name: 'laravel/laravel', type: 'project' })],
    ['mix.exs', '[app: :a]'],
    ['A.csproj', '<Project Sdk="Microsoft.NET.Sdk.Web"/>'],
    ['A.csproj', '<Project><PropertyGroup><IsPackable>False</IsPackable></PropertyGroup></Project>'],
  ])('%s: %s', async (file, text) => {
    expect((await detect({ [file]: text })).manifests).toMatchObject([{ isPrivate: true }]);
  });
});

describe('a damaged manifest', () => {
  it.each([
    ['package.json', '{\n"name": "a"\n"version": "1"}', 'comma expected at line 3'],
    ['package.json', '', 'value expected at line 1'],
    ['package.json', '['.repeat(100_000), 'call stack'],
    ['pyproject.toml', '[project]\nname = widget', 'at line 2'],
    ['pubspec.yaml', 'name: a\nname: b', 'Map keys must be unique at line 2'],
    ['pom.xml', '<project><artifactId>a</artifactId>', 'no complete <project> element'],
    ['pom.xml', '<project><artifactId>a</project>', '<artifactId> is not closed'],
    ['pom.xml', '<html></html>', 'expected <project>, found <html>'],
    ['pom.xml', '<project>'.repeat(2000), 'nested deeper than 1000 levels'],
    ['go.mod', 'go 1.24', 'no "module" line'],
  ])('%s is skipped with a warning (%#)', async (file, text, cause) => {
    const { manifests, warnings } = await detect({ [file]: text, 'Cargo.toml': '[package]\nname = "fine"' });
    expect(manifests.map(({ name }) => name)).toEqual(['fine']);
    expect(warnings).toEqual([expect.stringContaining(`${file} cannot be parsed, so it is skipped: `)]);
    expect(warnings[0]).toContain(cause);
  });

  it('keeps what has the right shape, and names each key that has not', async () => {
    const { manifests, warnings } = await detect({
      'package.json': json({ name: 'a', version: 1, dependencies: ['x'] }),
    });
    expect(manifests).toMatchObject([{ name: 'a', version: undefined, dependencies: [] }]);
    expect(warnings).toEqual([
      'package.json: "version" should be text, so it is ignored.',
      'package.json: "dependencies" should be a set of keys and values, so it is ignored.',
    ]);
  });

  it.each(['[1]', '"text"'])('warns once when the whole content is %s', async (text) => {
    expect((await detect({ 'composer.json': text })).warnings).toEqual([
      'composer.json: its content should be a set of keys and values, so it is ignored.',
    ]);
  });
});

it('warns of a legacy code page only where its letters would be shown', async () => {
  const saved = async (fields) => detect({ 'package.json': Buffer.from(json(fields), 'latin1') });
  expect((await saved({ name: 'a', author: 'Café' })).warnings).toEqual([]);
  expect(await saved({ description: 'Café' })).toMatchObject({
    manifests: [{ description: 'Café' }],
    warnings: [expect.stringContaining('package.json is not UTF-8, so it is read as Windows-1252.')],
  });
});

describe('several files', () => {
  it('of one ecosystem make one manifest, named after the file that names the package', async () => {
    const { manifests } = await detect({
      'pyproject.toml': '[tool.black]',
      'setup.py': 'setup(name="widget", python_requires=">=3.9")',
      'requirements.txt': 'flask',
      'uv.lock': '',
    });
    expect(manifests).toMatchObject([
      { file: 'setup.py', name: 'widget', dependencies: ['flask'], requires: { Python: '>=3.9' }, manager: 'uv' },
    ]);
  });

  it.each([
    ['NAME = "widget"  # as published', 'widget'],
    ['NAME = "wid" + "get"', undefined],
    ['NAME = "widget"\nif nightly:\n    NAME += "-nightly"', undefined],
    ['from about import NAME', undefined],
  ])('take a constant in setup.py only if it is one literal: %j', async (code, name) => {
    const { manifests } = await detect({ 'setup.py': `${code}\nsetup(name=NAME)` });
    expect(manifests.map((manifest) => manifest.name)).toEqual([name]);
  });

  it('keep the word of the first if none names a package', async () => {
    const { manifests } = await detect({
      'package.json': json({ private: true, engines: { node: '>=22' } }),
      'pnpm-workspace.yaml': 'packages: [a]',
    });
    expect(manifests).toMatchObject([{ isPrivate: true, requires: { 'Node.js': '>=22' }, workspaces: ['a'] }]);
  });

  it('of a .NET solution are stood for by the project with its name', async () => {
    const { manifests, technologies } = await detect({
      'Widget.sln':
        'Project("{F}") = "T", "test\\T\\T.csproj"\r\nProject("{F}") = "Widget", "src\\Widget\\Widget.csproj"',
      'src/Widget/Widget.csproj': '<Project/>',
    });
    expect(technologies).toEqual(['C#']);
    expect(manifests).toMatchObject([{ name: 'Widget', workspaces: ['test/T', 'src/Widget'] }]);
  });
});
