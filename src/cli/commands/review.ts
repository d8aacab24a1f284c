import { Option } from 'commander';
import { renderComment } from '../../output/review/comment.js';
import { reviewJson } from '../../output/review/json.js';
import { reviewLocally } from '../../pipelines/local-review.js';
import { openCheckout } from '../../platform/checkout.js';
import { strictFailure } from '../../support/errors.js';
import { defineReportFlags, type ReportFlags } from '../build-flags.js';
import type { Command } from '../command.js';
import { existingDirectory } from '../directory.js';
import { formatReview } from '../review-report.js';

interface Flags extends ReportFlags {
  base?: string;
  markdown?: boolean;
  strict?: boolean;
}

export const command: Command<Flags> = {
  summary: 'Show patch coverage and judge the thresholds before you push',
  examples: ['review', 'review --base origin/release --reports coverage/lcov.info', 'review --markdown > comment.md'],

  define(parser) {
    defineReportFlags(parser)
      .option('--base <ref>', 'the branch, tag or commit that the work goes into (default: the default branch)')
      .addOption(new Option('--markdown', "print the pull request's comment").conflicts('json'))
      .option('--strict', 'exit with 1 after a warning');
  },

  async run({ args, flags, terminal }) {
    terminal.progress('Reading reports…');
    const folder = existingDirectory(args[0]);
    const checkout = openCheckout(folder, terminal);
    const { review, remarks, place } = await reviewLocally({ ...flags, folder, log: terminal }, checkout);
    // The terminal has shown the remarks already. Whoever reads the comment has not seen them.
    const asComment = (): string => renderComment({ ...review, notes: [...remarks, ...review.notes] }, place).trimEnd();
    return {
      json: reviewJson(review, null),
      text: flags.markdown ? asComment() : await formatReview(review, checkout.tree, terminal),
      failed: review.state !== 'success',
      error: flags.strict && terminal.warnings > 0 ? strictFailure(terminal.warnings) : undefined,
    };
  },
};
