import { variablesOf } from '../shell.js';
import { shows, type TestRunner } from './runner.js';

export const goTest: TestRunner = {
  name: 'go test',
  // With -c it only compiles, and with -run=^$ it only runs benchmarks or a fuzzer.
  program: /^(?:(?:rich)?go test(?!.* (?:-c(?: |$)|-fuzz[= ]|-run[= ]['"]?\^?\$['"]?(?: |$)))|gotestsum)(?: |$)/,
  recipe: 'go',
  writes: {
    tests: shows(/--(?:junit|json)file|go-junit-report| -json\b.*(?:>|\| *tee )/),
    coverage: shows(/-coverprofile/),
  },
  async rewrite({ command: { text }, evidence }, lacks) {
    if (!lacks.includes('tests') && /\bgotestsum .* -- /.test(text) && !text.includes('--raw-command')) {
      return { command: text.replace(' -- ', ' -- -coverprofile=coverage.out '), needs: [] };
    }
    const variables = variablesOf(text);
    const [, flags] = /^go test( .*|)$/.exec(text.slice(variables.length)) ?? [];
    if (flags === undefined || !lacks.includes('tests') || evidence.includes(' -json')) return undefined;
    const profile = lacks.includes('coverage') ? ' -coverprofile=coverage.out' : '';
    // `go test -json` would fill the log with JSON. gotestsum saves that, and prints what `go test` would have.
    const format = / -v(?: |$)/.test(flags) ? 'standard-verbose' : 'standard-quiet';
    const packages = flags || ' .';
    const command = `${variables}gotestsum --format=${format} --jsonfile=go-test.json --${profile}${packages}`;
    return { command, needs: ['gotestsum (go install gotest.tools/gotestsum@latest)'] };
  },
};
