import { InvalidArgumentError, type Command as Parser } from 'commander';
import { CLOUDS, IMAGE_FORMS, LAYOUTS, PROFILES, PROVIDERS, STATUS_IMAGES, STYLES } from '../config/config.js';
import type { SettingChanges } from '../pipelines/readme.js';
import { splitList } from '../support/words.js';
import { choice } from './command.js';

const KEYS = [
  ...['layout', 'order', 'style', 'provider', 'darkMode', 'profile', 'include', 'exclude', 'replace', 'images'],
  ...['status', 'trends', 'discord', 'follow', 'openssfId', 'cloud'],
];

/** One flag for each `readme` key but `brands`, which has a command of its own. */
export function defineSettingFlags(parser: Parser): Parser {
  return parser
    .addOption(choice('--layout <layout>', 'how the block is arranged (default: inline)', LAYOUTS))
    .option('--order <names>', 'badges that come first, between commas', list)
    .addOption(
      choice(
        '--style <style>',
        "the style (default: that of the README's badges, else flat beside published ones, else flat-square)",
        STYLES,
      ),
    )
    .addOption(choice('--provider <name>', 'who draws static and detected badges (default: shields)', PROVIDERS))
    .option('--dark-mode', 'give each badge a dark and a light source')
    .option('--no-dark-mode', 'do not, whatever the configuration says')
    .addOption(choice('--profile <profile>', 'add as many detected badges as suit such a project', PROFILES))
    .option('--include <categories>', 'add the detected badges of these categories', list)
    .option('--exclude <categories>', 'add the detected badges of all other categories', list)
    .option('--replace', "drop all else from the block, and move the README's scattered badges into it")
    .option('--no-replace', 'do not, whatever the configuration says')
    .addOption(
      choice('--images <form>', "the form of published badges (default: by the repository's visibility)", IMAGE_FORMS),
    )
    .addOption(choice('--status <image>', "whose image shows a workflow's status (default: github)", STATUS_IMAGES))
    .option('--trends <names>', 'numeric badges whose trend chart stands beside them', list)
    .option('--discord <id>', "a Discord server's id")
    .option('--follow <handle>', 'an X or Bluesky handle')
    .option('--openssf-id <number>', "the project's number at OpenSSF Best Practices")
    .option('--cloud <platforms>', `cloud platforms: ${CLOUDS.join(', ')}`, clouds);
}

/** Those of the command's flags that are `readme` keys. */
export function settingsIn(flags: SettingChanges): SettingChanges {
  return Object.fromEntries(Object.entries(flags).filter(([key]) => KEYS.includes(key)));
}

function list(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitList(value)];
}

function clouds(value: string, earlier?: string[]): string[] {
  const names = list(value, earlier);
  if (names.every((name) => CLOUDS.some((cloud) => cloud === name))) return names;
  throw new InvalidArgumentError(`Allowed choices are ${CLOUDS.join(', ')}.`);
}
