import type { Project } from '../output/detect/detect.js';
import type { PackageManifest } from '../output/detect/manifests/manifest.js';
import { type Kind, SIGNALS } from '../output/detect/signals.js';
import { oneLine } from '../support/escape.js';
import { repositoryUrl } from '../support/repository.js';
import { plural } from '../support/words.js';
import type { ProjectSurvey, ReadmeSummary } from '../tools/detect/survey.js';
import type { Outcome } from './command.js';
import { formatTable } from './table.js';

const KIND_TITLES: Record<Kind, string> = {
  languages: 'Languages',
  frameworks: 'Frameworks',
  ci: 'CI',
  coverage: 'Coverage',
  style: 'Style',
  security: 'Security',
  infrastructure: 'Infrastructure',
  docs: 'Docs',
  release: 'Release',
  databases: 'Databases',
  monorepo: 'Monorepo',
  tooling: 'Tooling',
  community: 'Community',
};

export function detectOutcome(survey: ProjectSurvey): Outcome {
  return { json: asJson(survey), text: asText(survey) };
}

/** Every key is always there, with null or an empty list for what was not found. */
function asJson({ repository, readme, project, members }: ProjectSurvey): unknown {
  const { license, manifests, workflows } = project;
  const packageOf = ({ ecosystem, file, name, version, isPrivate }: PackageManifest): object => ({
    ecosystem,
    file,
    name: name ?? null,
    version: version ?? null,
    private: Boolean(isPrivate),
  });
  return {
    repository: repository ?? null,
    readme: readme ?? null,
    license: license ? { id: license.id ?? null, file: license.file ?? null } : null,
    packages: manifests.map((manifest) => ({ ...packageOf(manifest), manager: manifest.manager })),
    members: members.map(({ manifest }) => packageOf(manifest)),
    workflows: workflows.map(({ file, name }) => ({ file, name })),
    ...Object.fromEntries(byKind(project)),
    sonarKey: project.sonar?.key ?? null,
  };
}

function asText({ repository, readme, project, members }: ProjectSurvey): string {
  const { license, manifests, workflows } = project;
  const topics: [title: string, lines: (string | undefined)[]][] = [
    ['Repository', [repository ? noted(repositoryUrl(repository), `branch ${repository.defaultBranch}`) : 'no remote']],
    ['README', [readme ? describeReadme(readme) : 'none']],
    ['License', [license && noted(license.id ?? 'not recognised', license.file)]],
    ['Packages', manifests.map(describePackage)],
    ['Members', members.map(({ manifest }) => describePackage(manifest))],
    ['Workflows', workflows.map(({ file, name }) => noted(name, file))],
    ...byKind(project).map(([kind, names]): [string, string[]] => [KIND_TITLES[kind], [names.join(', ')]]),
  ];
  return formatTable(
    topics.flatMap(([title, lines]) =>
      lines.flatMap((line, index) => (line ? [[index ? '' : title, oneLine(line)]] : [])),
    ),
  );
}

function byKind({ technologies }: Project): [Kind, string[]][] {
  return (Object.keys(SIGNALS) as Kind[]).map((kind) => [kind, technologies.filter((name) => name in SIGNALS[kind])]);
}

function describeReadme({ path, format, markers, badges }: ReadmeSummary): string {
  return noted(path, format, markers ? 'badge markers' : 'no badge markers', plural(badges.length, 'badge'));
}

function describePackage({ name = 'unnamed', version, file, manager, isPrivate }: PackageManifest): string {
  return noted(version ? `${name} ${version}` : name, file, manager, isPrivate ? 'private' : undefined);
}

function noted(subject: string, ...notes: (string | undefined)[]): string {
  const note = notes.filter(Boolean).join(', ');
  return note ? `${subject} (${note})` : subject;
}
