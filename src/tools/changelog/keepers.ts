// Finds out whether the project's changelog is kept by another tool or in another place, where we must not write.
import { findComponents } from '../../output/detect/components.js';
import type { PackageManifest } from '../../output/detect/manifests/manifest.js';
import { ProjectFiles } from '../../output/detect/project-files.js';
import type { Block } from '../../reports/changelog/blocks.js';
import { UserError } from '../../support/errors.js';
import type { FileTree } from '../../support/file-tree.js';
import { SILENT } from '../../support/log.js';
import { formatProblem } from './format.js';
import type { ChangelogOutline } from './outline.js';

/** The files that set up each generator. A pattern that ends in `/` finds folders. */
const GENERATOR_FILES: Record<string, string[]> = {
  Changesets: ['.changeset/'],
  towncrier: ['towncrier.toml', 'newsfragments/'],
  'release-please': ['{,.}release-please-{config,manifest}.json', '.github/release-please.yml'],
  'release-plz': ['{,.}release-plz.toml'],
  'git-cliff': ['{,.}cliff.toml'],
  'git-chglog': ['.chglog/'],
  Changie: ['.changie.{yaml,yml}'],
  'standard-version': ['.versionrc{,.*}'],
  'auto-changelog': ['.auto-changelog'],
  'github-changelog-generator': ['.github_changelog_generator'],
  reno: ['reno.yaml', 'releasenotes/notes/'],
  'a tool that joins fragments': ['{changelog.d,.changelog,.changes}/'],
};

/** The generators that are set up inside a file that has other uses too. */
const GENERATOR_SETTINGS: Record<string, RegExp> = {
  'pyproject.toml': /^\[+tool\.(towncrier|scriv|git-cliff|semantic_release)\b/m,
  '{package.json,.releaserc,.releaserc.*,release.config.*,.release-it.*}':
    /["'\s](@semantic-release\/changelog|@release-it\/conventional-changelog|standard-version|commit-and-tag-version)["'\s]/,
};

/** What a generator says about itself in the file that it writes. */
const GENERATOR_NOTICES = [
  /\b(?:towncrier|scriv-insert-here|git-cliff|standard-version|commit-and-tag-version)\b/i,
  /\b(?:auto-?|automatically )generated\b|\bgenerated (?:automatically|by|with)\b/i,
  /\bdo[\s*_]+not[\s*_]+(?:manually )?(?:edit|modify|add)\b/i,
];

const CHANGELOG_NAME = '{change{,-,_}log,changes,history,news,releases,release{,-,_}notes}';
const MARKUP = '{,.md,.markdown,.mdx,.rst,.txt,.adoc,.asciidoc,.org,.rdoc,.textile,.pod,.html}';
const CHANGELOG_FOLDERS = '{changelog,changelogs,release{,-,_}notes}/';
const DOCUMENT_FOLDERS = ['', 'docs', 'doc', 'docs/source', 'doc/source', '.github'];

/** Throws if another tool is set up to write the project's changelog. */
export async function refuseGenerator(tree: FileTree): Promise<void> {
  const files = new ProjectFiles(tree, SILENT);
  for (const [tool, patterns] of Object.entries(GENERATOR_FILES)) {
    const [path] = (await Promise.all(patterns.map((pattern) => files.find(pattern)))).flat();
    if (path) throw generated(`The project is set up for ${tool} to write its changelog: see ${path}.`);
  }
  for (const [pattern, setting] of Object.entries(GENERATOR_SETTINGS)) {
    const [found] = await files.readAll(pattern, ({ path, text }) => {
      const tool = setting.exec(text)?.[1];
      return tool ? { path, tool } : undefined;
    });
    if (found) throw generated(`The project is set up for ${found.tool} to write its changelog: see ${found.path}.`);
  }
}

/** Throws if the file says that it is generated, or only points to where the changes are. */
export function refuseByNotice(outline: ChangelogOutline, path: string): void {
  const textOf = ({ start, end }: Block): string => outline.lines.slice(start, end).join('');
  const notice = remarks(outline).find((block) => GENERATOR_NOTICES.some((words) => words.test(textOf(block))));
  if (notice) throw generated(`${path}:${notice.start + 1} says that the file is generated.`);

  if (outline.releases.length > 0 || formatProblem(outline)) return;
  const pointer = outline.blocks.find((block) => block.kind !== 'comment' && pointsElsewhere(textOf(block)));
  if (pointer) {
    throw new UserError(
      'kept-elsewhere',
      `${path}:${pointer.start + 1} says that the changes are listed elsewhere. The file was left alone.`,
      'Keep listing them there. To list them in this file, add the heading "## [Unreleased]" to it.',
    );
  }
}

/** For a project without a changelog of a name that we write. Throws if a new one would be its second. */
export async function refuseSecondChangelog(tree: FileTree, manifests: PackageManifest[]): Promise<void> {
  const files = new ProjectFiles(tree, SILENT);
  const components = await findComponents(tree, { manifests }, SILENT);
  const found = await Promise.all([
    ...DOCUMENT_FOLDERS.map((folder) => files.find(CHANGELOG_NAME + MARKUP, folder)),
    ...DOCUMENT_FOLDERS.map((folder) => files.find(CHANGELOG_FOLDERS, folder)),
    ...components.map(({ folder }) => files.find(`changelog${MARKUP}`, folder)),
  ]);
  const [other] = found.flat();
  if (!other) return;
  throw new UserError(
    'kept-elsewhere',
    `The project lists its changes in ${other}, so no second changelog was started.`,
    'Keep listing them there. If you want CHANGELOG.md as well, create it as an empty file and run this again.',
  );
}

function generated(evidence: string): UserError {
  return new UserError(
    'generated-changelog',
    `${evidence} Nothing was written.`,
    'Add your changes the way that tool expects.',
  );
}

/** Where a file speaks of itself: above its releases, and in a closing comment or footnote. An entry is no remark. */
function remarks({ blocks, releases, lines }: ChangelogOutline): Block[] {
  const firstRelease = releases[0]?.heading.start ?? 0;
  const last = blocks.findLast(({ kind }) => kind !== 'definition');
  const isFootnote = (block: Block): boolean =>
    block === last && (block.kind === 'comment' || /this (?:change ?log|file)/i.test(lines[block.start] ?? ''));
  return blocks
    .filter(({ kind }) => kind === 'comment' || kind === 'prose')
    .filter((block) => block.start < firstRelease || isFootnote(block) || isMarker(block, lines));
}

/** A comment that marks where a generator inserts the next release. */
function isMarker({ kind, start }: Block, lines: string[]): boolean {
  return kind === 'comment' && /towncrier|scriv-/.test(lines[start] ?? '');
}

const LINK = /https?:\/\/\S+|\]\([^()\s]+\)|[\w/-]+\.(?:md|rst|txt)\b/g;
const CONVENTION = /keepachangelog|semver\.org|calver\.org|conventionalcommits|common-changelog|contributing/i;

function pointsElsewhere(text: string): boolean {
  if (/\b(?:moved|releases? (?:page|tab|section)|github releases)\b/i.test(text)) return true;
  return (text.match(LINK) ?? []).some((link) => !CONVENTION.test(link));
}
