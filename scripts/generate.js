// Writes generated/: the version and the repository, the icons, and the schemas as standalone code (compiling one costs more than a run).
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { generateIcons } from './generate-icons.js';
import { repository, version } from './release.js';

const SCHEMAS = ['collect', 'config', 'endpoint', 'manifest'];

// ajv's ES module output still reaches for its helpers with require().
const importHelpers = (code) =>
  code.replaceAll(
    /const (\w+) = require\("(ajv\/[\w/]+)"\)\.default;/g,
    "import $1Module from '$2.js'; const $1 = $1Module.default ?? $1Module;",
  );

/** Users are told every problem of their configuration. Of other files one is named, and short code loads sooner. */
const optionsFor = (name) => (name === 'config' ? { allErrors: true, verbose: true } : { inlineRefs: false });

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export default function generate() {
  mkdirSync('generated', { recursive: true });
  writeFileSync(
    'generated/version.js',
    `export const version = '${version}';\nexport const repository = '${repository}';\n`,
  );
  generateIcons();
  for (const name of SCHEMAS) {
    const ajv = new Ajv({ ...optionsFor(name), allowUnionTypes: true, code: { source: true, esm: true } });
    const validate = ajv.compile(readJson(`schema/${name}.schema.json`));
    writeFileSync(`generated/${name}-validator.js`, importHelpers(standaloneCode(ajv, validate)));
  }
}
