import { updateReadme } from '../../../src/output/readme/update.js';
import { recordingLog } from '../../helpers/log.js';

/** A FileTree of `files`, path to content. */
function memoryTree(files) {
  return {
    async list(folder) {
      const prefix = folder && `${folder}/`;
      const below = Object.keys(files).flatMap((path) => (path.startsWith(prefix) ? [path.slice(prefix.length)] : []));
      return [...new Set(below.map((path) => path.replace(/\/.*/, '/')))]
        .sort()
        .map((name) => ({ name: name.replace(/\/$/, ''), isFolder: name.endsWith('/') }));
    },
    read: async (path) => (path in files ? Buffer.from(files[path]) : undefined),
  };
}

export function fixed(name, category = 'status') {
  return { name, category, alt: name, image: { kind: 'fixed', url: `https://own.test/${name}.svg` } };
}

/** Updates a README that holds `content`, and adds its new `text` and the `warnings` to the result. */
export async function update(content, badges, { file = 'README.md', files = {}, ...request } = {}) {
  const log = recordingLog();
  const result = await updateReadme({
    tree: memoryTree(content === undefined ? files : { [file]: content, ...files }),
    fallbackTitle: 'demo',
    published: () => badges,
    isPublished: () => false,
    settings: {},
    detect: false,
    log,
    ...request,
  });
  return { ...result, text: result.after.toString(), warnings: log.warnings };
}
