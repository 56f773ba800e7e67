/** The commands and their options. Each is imported only when it runs, which keeps --help quick. */
import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { PROFILES } from '../language/vocabulary.js';
import {
  collect,
  entries,
  entry,
  numberBetween,
  profileOption,
  STRICT_HELP,
  wholeNumber,
  withCalls,
  withPace,
  withReports,
  withSelection,
} from './options.js';
import { withTargets } from './target-options.js';

const CASE_FILES = ['[cases...]', 'case files or folders (default: the built-in cases)'] as const;

const EXIT_HELP = `
Exit status: 0 no failure, 1 a divergence, 2 bad usage or input,
3 the target could not be built or run, cases ended in an error,
nothing was judged, or coverage was lost against the baseline.`;

/** `done` receives the exit status of the command that ran. */
export function createProgram(done: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  const program = new Command('selectcheck')
    .description('Checks select(), pselect() and the FD_* macros against Linux and POSIX, and poll and epoll too.')
    .version(version)
    .addHelpText('after', EXIT_HELP)
    .exitOverride();
  const command = (name: string, description: string): Command => program.command(name).description(description);
  const action =
    <Module, Arguments extends unknown[]>(
      load: () => Promise<Module>,
      pick: (module: Module) => (...args: Arguments) => Promise<number>,
    ) =>
    async (...args: Arguments): Promise<void> =>
      done(await pick(await load())(...args));
  const catalogue = (): Promise<typeof import('./commands/catalogue.js')> => import('./commands/catalogue.js');

  withReports(
    withPace(withSelection(withTargets(command('run', 'run cases on one or more targets').argument(...CASE_FILES)))),
  )
    .option('--isolate', 'give every result a process of its own')
    .option('--bail', 'stop at the first failure')
    .option('--repeat <n>', 'run every case n times, and report those whose verdict varies', wholeNumber(1, 10_000))
    .action(
      action(
        () => import('./commands/run.js'),
        (module) => module.runCommand,
      ),
    );

  withSelection(command('list', 'list cases').argument(...CASE_FILES)).action(
    action(catalogue, (module) => module.listCommand),
  );

  command('explain', 'show what a case does and expects, or the cases of a requirement')
    .argument('<id>', 'a case or a requirement')
    .argument(...CASE_FILES)
    .action(action(catalogue, (module) => module.explainCommand));

  command('lint', 'check case files without running them')
    .argument(...CASE_FILES)
    .action(action(catalogue, (module) => module.lintCommand));

  command('coverage', 'map requirements to cases; exit 1 if a testable one has none')
    .argument(...CASE_FILES)
    .action(action(catalogue, (module) => module.coverageCommand));

  command('targets', 'show which targets are usable here, and what the others need')
    .option('--targets <file>', 'a YAML file that defines further targets (repeatable)', collect)
    .option('--packages <name>', "print only this target's Debian packages (repeatable)", collect)
    .action(
      action(
        () => import('./commands/targets.js'),
        (module) => module.targetsCommand,
      ),
    );

  command('report', 'merge results of targets and shards, and write the reports')
    .argument('<results...>', 'results.json files, or folders that hold one')
    .option('--out <dir>', 'where the reports go', 'reports/latest')
    .addOption(new Option('--profile <name>', 'what counts as a failure (default: as in the files)').choices(PROFILES))
    .option('--gate', 'exit as the run would have: 1 on a failure, 3 if results are missing')
    .option('--strict', `with --gate: ${STRICT_HELP}`)
    .action(
      action(
        () => import('./commands/report.js'),
        (module) => module.reportCommand,
      ),
    );

  command('diff', 'show what changed between two runs or targets; exit 1 on a regression')
    .argument('<a>', 'a results file or folder; add #NAME to pick one of its targets')
    .argument('<b>', 'the same, for the later run')
    .addOption(profileOption('what counts as a regression'))
    .action(
      action(
        () => import('./commands/diff.js'),
        (module) => module.diffCommand,
      ),
    );

  withTargets(
    command('repro', 'print a case as a self-contained C program')
      .argument('<id>', 'the case')
      .argument(...CASE_FILES),
  )
    .option('--entry <name>', "the entry to call (default: the case's first)", entry)
    .addOption(profileOption('whose expectations the program checks'))
    .option('--step <n>', 'end the program at this step', wholeNumber(1, 10_000))
    .option(
      '--only <a,b>',
      "check only these aspects, named as in a failure's left column",
      (text: string, earlier: string[] = []) => [...earlier, ...text.split(',').map((name) => name.trim())],
    )
    .option('--portable', 'with --only, allow for a system without pipes, threads or clock_gettime')
    .option('--run', 'build the program and run it on the target, in place of printing it')
    .action(
      action(
        () => import('./commands/repro.js'),
        (module) => module.reproCommand,
      ),
    );

  withPace(
    withSelection(
      command('bundle', 'write C sources with the plan built in')
        .argument('<dir>', 'where they go')
        .argument(...CASE_FILES)
        .option('--port <file>', "a C file that takes the place of the probe's POSIX layer")
        .option('--baseline <file>', 'leave out the cases that this baseline says not to run')
        .option('--name <name>', 'the name of the target in that baseline', 'log'),
    ),
  ).action(
    action(
      () => import('./commands/bundle.js'),
      (module) => module.bundleCommand,
    ),
  );

  withReports(
    command('judge', "judge a bundle's console log")
      .argument('<log>', 'the log, or - for standard input')
      .argument('[cases...]', 'your own case files, if the bundle has any'),
  )
    .option('--name <name>', 'the name of the target in the reports', 'log')
    .action(
      action(
        () => import('./commands/bundle.js'),
        (module) => module.judgeCommand,
      ),
    );

  withCalls(withPace(withTargets(command('explore', 'compare a target with a reference on random scenarios'))))
    .option('--reference <name>', 'the target that is taken to be right', 'host')
    .option('--entry <a,b>', 'only these entries', entries)
    .option('--seed <n>', 'repeat an earlier search', wholeNumber(-(2 ** 31), 2 ** 31 - 1))
    .option('--seconds <n>', 'how long to search, shrinking included', numberBetween(0.1, 86_400), 30)
    .option('--scenarios <n>', 'stop after this many scenarios', wholeNumber(1, 1e9))
    .option('--baseline <file>', 'leave out the differences that these known failures explain')
    .option('--out <dir>', 'where the cases that it finds go', 'reports/latest/explore')
    .action(
      action(
        () => import('./commands/explore.js'),
        (module) => module.exploreCommand,
      ),
    );

  return program;
}
