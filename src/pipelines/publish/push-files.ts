import { isDeepStrictEqual } from 'node:util';
import type { Publication } from '../../badges/publication.js';
import { PublishBranch } from '../../output/delivery/branch.js';
import { linksTo } from '../../output/site.js';
import type { Clone } from '../../platform/git/clone.js';
import { untilPushed } from '../../platform/git/push.js';
import { once } from '../../support/remember.js';
import { decodeTextFile } from '../../support/text-file.js';
import { plural } from '../../support/words.js';
import type { ComputedBadges } from '../shared/compute.js';
import type { Context } from './prepare.js';

export interface Readme {
  path: string;
  text: string;
}

/** Brings the publish branch up to date, and recomputes the badges whenever another run has published first. */
export class Publisher {
  /** Retired files that are still on the branch, because the README links to them. */
  held: string[] = [];
  private readonly branch: PublishBranch;

  constructor(
    private readonly context: Context,
    private readonly clone: Clone,
    name: string,
    public product: ComputedBadges,
    private readonly recompute: (previous: Publication | undefined) => Promise<ComputedBadges | undefined>,
  ) {
    this.branch = new PublishBranch(clone, context.site, name);
  }

  publish(): Promise<void> {
    return untilPushed(this.clone, () => this.publishOnce());
  }

  async publishOnce(): Promise<void> {
    const { site, log, withheld } = this.context;
    const previous = await this.branch.read();
    if (!isDeepStrictEqual(previous, this.product.previous))
      this.product = (await this.recompute(previous)) ?? this.product;

    const readme = once(() => this.readReadme());
    const planned = await this.branch.plan(this.product, async (file) => linksTo(await readme(), site, file));
    this.held = planned.held;
    const files = `${plural(planned.changes.size, 'file')} on the branch ${this.branch.name}`;
    if (planned.changes.size === 0) log.report(`The branch ${this.branch.name} is up to date.`);
    else if (withheld) log.report(`Would change ${files}: ${[...planned.changes.keys()].join(', ')}.`);
    else log.report(`Changed ${files} in commit ${await this.branch.apply(planned)}.`);
  }

  /** Once the README is settled: removes the retired files that it has let go of, and warns of the others. */
  async retire(settled: Readme | undefined, isCommitted: boolean): Promise<void> {
    if (this.held.length === 0) return;
    const { site, log } = this.context;
    const readme = settled ?? (await this.readReadme());
    const stillLinked = (): string[] => this.held.filter((file) => linksTo(readme, site, file));
    if (isCommitted && stillLinked().length < this.held.length) await this.publish();
    for (const file of stillLinked()) {
      log.warn(
        `${file} is retired but was kept, because ${readme.path} still links to it. Remove the link, and the file goes too.`,
      );
    }
  }

  private async readReadme(): Promise<Readme> {
    const { findReadme } = await import('../../output/readme/find.js');
    const { path, bytes } = await findReadme(
      await this.clone.tip(this.context.site.branch),
      this.context.inputs.readme,
    );
    return { path, text: bytes ? decodeTextFile(bytes).text : '' };
  }
}
