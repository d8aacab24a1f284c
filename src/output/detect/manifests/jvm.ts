import type { Source } from '../project-files.js';
import { captures, parseXml } from '../syntax.js';
import type { Facts } from './manifest.js';

const ARTIFACT_PATHS = [
  'parent',
  'dependencies/dependency',
  'dependencyManagement/dependencies/dependency',
  'build/plugins/plugin',
];

export function readPom({ text }: Source): Facts {
  const xml = parseXml(text, 'project');
  // `${…}` refers to a property, which may be set anywhere.
  const literal = (path: string): string | undefined => xml.get(path)?.find((value) => !value.includes('${'));
  return {
    name: literal('artifactId'),
    version: literal(xml.has('version') ? 'version' : 'parent/version'),
    description: literal('description'),
    license: literal('licenses/license/name'),
    dependencies: ARTIFACT_PATHS.flatMap((path) => xml.get(`${path}/artifactId`) ?? []),
    workspaces: xml.get('modules/module'),
  };
}

export function readGradleBuild({ text }: Source): Facts {
  const all = (pattern: RegExp): string[] => captures(text, pattern, '//');
  return {
    version: all(/^version ?=? ?["']([^"'$\n]+)["']/gm)[0],
    description: all(/^description ?=? ?(?:"([^"$\n]+)"|'([^'\n]+)')/gm)[0],
    dependencies: [
      ...all(/["'][\w.-]+:([\w.-]+)[:"']/g),
      ...all(/\b(?:id|plugin:)[ (]+["']([\w.-]+)["']/g),
      ...all(/\bkotlin\("([\w.-]+)"\)/g).map((plugin) => `org.jetbrains.kotlin.${plugin}`),
      ...all(/\blibs\.([\w.]+)/g).map((alias) => alias.replace(/^plugins\./, '').replaceAll('.', '-')),
    ],
  };
}

export function readGradleSettings({ text }: Source): Facts {
  const includes = captures(text, /^include\b(\([^()]*|(?:.*,\n)*.*)/gm, '//').join('\n');
  return {
    name: captures(text, /^rootProject\.name ?= ?["']([^"'$\n]+)["']/gm, '//')[0],
    workspaces: captures(includes, /["']:?([\w.:-]+)["']/g, '//').map((path) => path.replaceAll(':', '/')),
  };
}
