import type { ReadmeSettings } from '../../config/config.js';
import { DEFAULT_STYLE } from '../../output/block/block.js';
import { imageUrl } from '../../output/block/image-url.js';
import { registryBadges } from '../../output/detect/catalogue/packages.js';
import type { ProjectComponent } from '../../output/detect/components.js';
import { imageMarkup } from '../../output/markup.js';
import { encodeUrlPath } from '../../support/escape.js';
import type { ReadmeFacts } from './facts.js';
import { anchored, plainText, table } from './markdown.js';
import { README_SECTION_NAMES } from './options.js';

/** A table of a monorepo's packages, then a heading and a version badge for each. */
export function components(facts: ReadmeFacts, settings: ReadmeSettings, emoji: string): string[] {
  if (facts.components.length === 0) return [];
  const linked = withAnchors(facts.components);
  const rows = linked.map(({ name, id, manifest: { version = '', description = '' } }) => [
    `[${plainText(name)}](#${id})`,
    plainText(version),
    plainText(description),
  ]);
  const details = linked.flatMap((component) => [
    anchored(component.id, `### ${emoji}${plainText(component.name)}`),
    ...versionBadge(component, facts, settings),
    `In [${plainText(component.folder)}](${encodeUrlPath(component.folder)}).`,
  ]);
  return [table(['Component', 'Version', 'Description'], rows), ...details];
}

/** Two packages can share a name, and one can be called like a section. */
function withAnchors(all: ProjectComponent[]): (ProjectComponent & { id: string })[] {
  const taken = new Set<string>(README_SECTION_NAMES);
  return all.map((component) => {
    const slug =
      component.name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? 'component';
    let id = slug;
    for (let count = 2; taken.has(id) || id === 'readme'; count++) id = `${slug}-${count}`;
    taken.add(id);
    return { ...component, id };
  });
}

function versionBadge(
  { name, manifest }: ProjectComponent,
  { repository }: ReadmeFacts,
  settings: ReadmeSettings,
): string[] {
  const [live] = repository && !repository.isPrivate ? registryBadges(manifest) : [];
  const { version } = manifest;
  const image =
    live?.image ?? (version && ({ kind: 'static', label: 'version', message: version, color: 'blue' } as const));
  if (!image) return [];
  const url = imageUrl(image, { provider: settings.provider, style: settings.style ?? DEFAULT_STYLE });
  return [imageMarkup('markdown', { alt: `${name} version`, url, link: live?.link })];
}
