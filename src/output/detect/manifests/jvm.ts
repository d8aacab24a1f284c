import type { Source } from '../project-files.js';
import { captures, parseIni, parseXml } from '../syntax.js';
import type { ManifestFacts } from './manifest.js';

const ARTIFACT_PATHS = ['parent', 'dependencies/dependency', 'build/plugins/plugin'];

/** The plugins and servers by which a build publishes to Maven Central. */
const PUBLISHES_TO_CENTRAL =
  /ossrh|oss-parent|central-publishing|nexus[.-]?(?:staging|publish)|publishToMavenCentral|vanniktech\.maven|plugins\.maven\.?publish|\bnmcp\b|SONATYPE_HOST|staging\/deploy/i;

const NOT_NEEDED_TO_RUN = /<scope>\s*(?:test|provided)\s*<|<optional>\s*true\s*</;

export function readPom({ text }: Source): ManifestFacts {
  const xml = parseXml(text, 'project');
  const needed = parseXml(withoutUnneeded(text), 'project');
  // `${…}` refers to a property, which may be set anywhere.
  const literal = (path: string): string | undefined => xml.get(path)?.find((value) => !value.includes('${'));
  return {
    name: literal('artifactId'),
    version: literal(xml.has('version') ? 'version' : 'parent/version'),
    description: literal('description'),
    license: literal('licenses/license/name'),
    group: literal(xml.has('groupId') ? 'groupId' : 'parent/groupId'),
    isOnCentral: PUBLISHES_TO_CENTRAL.test(text) || meetsCentralRules(xml),
    dependencies: ARTIFACT_PATHS.flatMap((path) => needed.get(`${path}/artifactId`) ?? []),
    workspaces: xml.get('modules/module'),
  };
}

/** The POM with the artifacts left out that only its tests or some of its users need. */
function withoutUnneeded(pom: string): string {
  const pieces = pom.split(/(<\/?dependency>)/);
  const isUnneeded = (piece: string, index: number): boolean =>
    pieces[index - 1] === '<dependency>' && NOT_NEEDED_TO_RUN.test(piece);
  return pieces
    .map((piece, index) => (isUnneeded(piece, index) ? piece.replaceAll('artifactId', 'unneeded') : piece))
    .join('');
}

/** Central demands a licence, developers and a source address, which hardly any other POM has all of. */
function meetsCentralRules(pom: Map<string, string[]>): boolean {
  const hasOwnServer = pom.has('distributionManagement/repository/url');
  const paths = [...pom.keys()];
  const has = (element: string): boolean => paths.some((path) => path.startsWith(`${element}/`));
  return !hasOwnServer && ['licenses', 'developers', 'scm'].every(has);
}

export function readGradleBuild({ text }: Source): ManifestFacts {
  const withoutTests = text.replace(/^[ \t]*(?:(?:androidT|t)est[A-Z]\w*|compileOnly)\b.*/gm, '');
  const all = (pattern: RegExp): string[] => captures(withoutTests, pattern, '//');
  return {
    version: all(/^version ?=? ?["']([^"'$\n]+)["']/gm)[0],
    description: all(/^description ?=? ?(?:"([^"$\n]+)"|'([^'\n]+)')/gm)[0],
    group: all(/(?:^group(?:Id)? ?=? ?|\bcoordinates\()["']([\w.-]+)["']/gm)[0],
    artifact: all(/(?:\bartifactId ?=? ?|\bcoordinates\([^,()]+,\s*)["']([\w.-]+)["']/g)[0],
    isOnCentral: PUBLISHES_TO_CENTRAL.test(text),
    dependencies: [
      ...all(/["'][\w.-]+:([\w.-]+)[:"']/g),
      ...all(/\b(?:id|plugin:)[ (]+["']([\w.-]+)["']/g),
      ...all(/\bkotlin\("([\w.-]+)"[,)]/g).map((plugin) => `org.jetbrains.kotlin.${plugin}`),
      ...all(/\blibs\.([\w.]+)/g).map((alias) => alias.replace(/^plugins\./, '').replaceAll('.', '-')),
    ],
  };
}

export function readGradleSettings({ text }: Source): ManifestFacts {
  const includes = captures(text, /^include\b(\([^()]*|(?:.*,\n)*.*)/gm, '//').join('\n');
  return {
    name: captures(text, /^rootProject\.name ?= ?["']([^"'$\n]+)["']/gm, '//')[0],
    workspaces: captures(includes, /["']:?([\w.:-]+)["']/g, '//').map((path) => path.replaceAll(':', '/')),
  };
}

export function readGradleProperties({ text }: Source): ManifestFacts {
  const properties = parseIni(text);
  return {
    group: properties.get('GROUP') ?? properties.get('group'),
    artifact: properties.get('POM_ARTIFACT_ID'),
    isOnCentral: PUBLISHES_TO_CENTRAL.test(text),
  };
}
