const PNPM_START = /^(\S+) ([\w:.-]+)\$ /;
const TURBO_PREFIXED_START = /^(([^\s:]+):\S+): cache (?:hit|miss|bypass)/;
const TURBO_START = /^cache (?:hit|miss|bypass)/;
const TURBO_HEADING = /^(?:##\[group\])?(([^\s:]+):\S+)$/;
const TURBO_END = /^ *Tasks: +\d+ successful/;

/** pnpm's and turbo's names for the workspace's root, whose tests may be those of all the packages. */
const ROOT_NAMES = ['.', '//'];

const MOST_TASKS = 2000;

/** One script of one package. */
export interface Task {
  /** Undefined for what is no single package's. */
  packageName?: string;
}

/** Tells which package of a turbo or pnpm workspace printed each line of a step. */
export class Packages {
  private readonly tasks = new Map<string, Task>();
  private readonly outside: Task = {};
  private current = this.outside;
  private previousLine = '';

  /** Give it every line, in order. Returns the line's task, and its text without the task's prefix. */
  place(line: string): [Task, string] {
    this.noteStart(line);
    this.previousLine = line;
    const prefixEnd = this.tasks.size > 0 ? line.indexOf(': ') : -1;
    const task = prefixEnd > 0 && this.tasks.get(line.slice(0, prefixEnd));
    return task ? [task, line.slice(prefixEnd + 2)] : [this.current, line];
  }

  private noteStart(line: string): void {
    const pnpm = line.includes('$ ') && PNPM_START.exec(line);
    if (pnpm) this.taskFor(`${pnpm[1]} ${pnpm[2]}`, pnpm[1]);
    if (this.current !== this.outside && TURBO_END.test(line)) this.current = this.outside;
    if (!line.includes('cache ')) return;

    const prefixed = TURBO_PREFIXED_START.exec(line);
    if (prefixed) this.taskFor(prefixed[1], prefixed[2]);
    // On Actions turbo prints no prefixes, but a group for each task, or a bare heading for one that failed.
    const heading = TURBO_START.test(line) && TURBO_HEADING.exec(this.previousLine);
    if (heading) this.current = this.taskFor(heading[1], heading[2]);
  }

  private taskFor(prefix = '', name = ''): Task {
    const known = this.tasks.get(prefix);
    if (known || this.tasks.size === MOST_TASKS) return known ?? this.outside;
    const task = { packageName: ROOT_NAMES.includes(name) ? undefined : name };
    this.tasks.set(prefix, task);
    return task;
  }
}
