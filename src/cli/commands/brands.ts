import { randomUUID } from 'node:crypto';
import { InvalidArgumentError } from 'commander';
import { BRAND_SORTS, type BrandSettings, type BrandSort, STYLES } from '../../config/config.js';
import { brandBadges } from '../../output/brands/badges.js';
import { brandLines } from '../../output/brands/render.js';
import { isChanged, writeChanges } from '../../pipelines/local/user-files.js';
import { plural } from '../../support/words.js';
import { planBrandBlock, verifyBadges } from '../../tools/brands/brands.js';
import { type Command, choice } from '../command.js';

interface Flags extends Omit<BrandSettings, 'slugs' | 'sort'> {
  id: string;
  sort?: BrandSort | 'false';
  output?: string;
  verify?: boolean;
  dryRun?: boolean;
  yes?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Make badges for brands from Simple Icons, sorted by colour',
  examples: [
    'brands github python docker',
    "brands 'rust?text=Made+with+Rust&url=https://www.rust-lang.org' --style flat",
    'brands react redis --output README.md --id stack --yes',
  ],

  define(parser) {
    parser
      .argument('[slugs...]', 'brands, each as slug or slug?color=RRGGBB&text=TEXT&url=URL')
      .addOption(choice('--sort <order>', 'the order (default: hilbert)', [...BRAND_SORTS, 'false']))
      .option('--hue-rotate <amount>', 'turn the hue wheel of the step sorts; a full turn is 255', numberFlag)
      .option('--reverse', 'flip the sorted list')
      .option('--random <count>', 'without slugs, this many arbitrary brands; negative for all', integerFlag)
      .addOption(choice('--style <style>', 'the shields.io style (default: for-the-badge)', STYLES))
      .addOption(choice('--provider <name>', 'who draws the badges (default: shields)', ['shields', 'badgen']))
      .addOption(choice('--format <format>', 'the markup (default: markdown)', ['markdown', 'html']))
      .option('--embed-svg', 'put each icon into its URL instead of naming it')
      .option('--verify', 'fail unless every badge answers with status 200')
      .option('--output <file>', 'keep the badges as a block in this file instead of printing them')
      .option('--id <id>', "tells the file's blocks apart", idFlag, 'default')
      .option('--dry-run', 'print the badges and write nothing')
      .option('-y, --yes', 'write without asking');
  },

  async run({ args: slugs, flags, terminal }) {
    const sort = flags.sort === 'false' ? false : flags.sort;
    const badges = await brandBadges({ ...flags, slugs, sort }, randomUUID(), terminal);
    if (flags.verify) await verifyBadges(badges, ({ slug }) => terminal.progress(`Fetching the badge for ${slug}`));
    const lines = brandLines(badges, flags.format);
    const { output, id } = flags;
    if (output === undefined) return { json: { badges, lines }, text: lines.join('\n') };

    const change = await planBrandBlock(output, id, lines);
    const changed = isChanged(change);
    const block = `${plural(badges.length, 'badge')} to the block "${id}" of ${output}`;
    const written = changed && !flags.dryRun && (await terminal.confirm(`Write ${block}`, flags.yes));
    if (written) await writeChanges('.', [change]);

    const json = { badges, lines, path: output, changed, written };
    if (!changed) return { json, text: `${output} is up to date.` };
    if (flags.dryRun) {
      terminal.info(`Would write ${block}.`);
      return { json, text: lines.join('\n') };
    }
    return { json, text: written ? `Wrote ${block}.` : `${output} was left as it is.` };
  },
};

function numberFlag(value: string): number {
  if (!/^[+-]?\d+(\.\d+)?$/.test(value)) throw new InvalidArgumentError('It must be a number.');
  return Number(value);
}

function integerFlag(value: string): number {
  if (!/^[+-]?\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

function idFlag(value: string): string {
  if (/^[a-z\d][\w.-]{0,99}$/i.test(value)) return value;
  throw new InvalidArgumentError('It must be letters, digits, ".", "_" and "-", and start with a letter or digit.');
}
