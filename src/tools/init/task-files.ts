// The scripts in the files of task runners.

/** A line with targets and what they need, then lines that are indented, empty, comments or make's conditions. */
const RULE = /^@?(\w[^:=\n]*):(?!:?=)(.*)((?:\n(?:[ \t#].*|(?:ifn?(?:eq|def)|else|endif)\b.*)?(?=\n|$))*)/gm;

/** The recipes of these targets of a Makefile or a justfile, and of those that they need. By default of the first. */
export function recipesOf(text: string, targets: string[]): string[] {
  const rules = [...text.replaceAll('\r\n', '\n').matchAll(RULE)].map(([, names = '', needs = '', recipe = '']) => ({
    names: names.split(/\s+/),
    needs: needs.replace(/#.*/, '').split(/\s+/),
    recipe,
  }));
  const wanted = new Set(targets.length > 0 ? targets : rules[0]?.names);
  const recipes = new Set<string>();
  // The loop also visits what it adds, and each target only once.
  for (const target of wanted) {
    for (const { needs, recipe } of rules.filter(({ names }) => names.includes(target))) {
      for (const need of needs.filter(Boolean)) wanted.add(need);
      recipes.add(recipe);
    }
  }
  return [...recipes];
}

/** The commands of these environments of a tox.ini. One without commands of its own has those of `[testenv]`. */
export function toxCommandsOf(text: string, environments: string[]): string[] {
  const sections = text.replaceAll('\r\n', '\n').split(/^(?=\[)/m);
  const commandsIn = (title: string): string | undefined => {
    const section = sections.find((candidate) => candidate.startsWith(`[${title}]`)) ?? '';
    return /^commands *=(.*(?:\n[ \t].*)*)/m.exec(section)?.[1];
  };
  const scripts = (environments.length > 0 ? environments : ['']).flatMap(
    (name) => commandsIn(`testenv:${name}`) ?? commandsIn('testenv') ?? [],
  );
  return [...new Set(scripts)];
}
