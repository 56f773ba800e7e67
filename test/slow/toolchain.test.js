import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { cachedBuild } from '../../dist/harness/targets/cache.js';
import { buildProbe } from '../../dist/harness/targets/compile.js';
import { checkHeaders } from '../../dist/harness/targets/headers.js';
import { findMissingParts } from '../../dist/harness/targets/parts.js';
import { Toolchain } from '../../dist/harness/targets/toolchain.js';
import { compilerOf } from '../../dist/harness/targets/tools.js';
import { Workspace } from '../../dist/harness/targets/workspace.js';
import { scratch } from '../helpers.js';

/** A folder of files, an empty cache and a workspace. `sh` runs in the folder. */
function setUp(t, files) {
  const folder = scratch(t, files);
  const cache = (process.env.SELECTCHECK_CACHE = join(folder, 'cache'));
  const workspace = new Workspace();
  t.teardown(() => workspace.close());
  const path = (name) => join(folder, name);
  const sh = (line) => execFileSync('sh', ['-c', line], { cwd: folder });
  /** Builds main.c as the probe is built, and returns what it prints. */
  const output = async (target) => {
    const program = { name: 'main', sources: [path('main.c')], flags: [] };
    const built = await new Toolchain({ name: 'test', ...target }, workspace).build(program);
    return built.errors ?? execFileSync(built.path, { encoding: 'utf8' });
  };
  const library = (name, source) =>
    sh(`mkdir -p $(dirname ${name}) && echo '${source}' | cc -w -xc -c - -o part.o && ar rc ${name} part.o`);
  /** The commands that logging.sh was given since the last call. */
  const commands = () => {
    const lines = readFileSync(path('logging.sh.log'), 'utf8').trim().split('\n');
    rmSync(path('logging.sh.log'));
    return lines;
  };
  return { cache, workspace, path, sh, output, library, commands };
}

const LOGGING = '#!/bin/sh\nprintf "%s\\n" "$*" >>"$0.log"\nexec cc "$@"\n';
const MAIN = '#include <stdio.h>\nint answer(void);\nint main(void) { printf("%d", answer()); return 0; }\n';
const answer = (value) => `int answer(void) { return ${value}; }`;
const isProbeLink = (line) => /\/probe( |$)/.test(line);
const compiles = (lines) => lines.filter((line) => /(^| )-c /.test(line));

t.test('a library that newly comes first is linked, however its folder is named', async (t) => {
  const { path, output, library } = setUp(t, {
    'main.c': MAIN,
    'wrapper.sh': '#!/bin/sh\nexec cc -L"$(dirname "$0")/early" "$@"\n',
    'variable.sh': '#!/bin/sh\nLIBRARY_PATH="$(dirname "$0")/early:$(dirname "$0")/late" exec cc "$@"\n',
  });
  const late = [`-L${path('late')}`, '-lanswer'];
  const targets = [
    { cc: ['cc', `-L${path('early')}`], libs: late },
    { cc: ['cc', `-B${path('early')}`, `-B${path('late')}`], libs: ['-lanswer'] },
    { cc: [path('wrapper.sh')], libs: late },
    { cc: [path('variable.sh')], libs: ['-lanswer'] },
  ];
  mkdirSync(path('early'));
  library('late/libanswer.a', answer(1));
  for (const target of targets) t.equal(await output(target), '1');
  library('early/libanswer.a', answer(2));
  for (const target of targets) t.equal(await output(target), '2');
});

t.test('an object is reused until its flags change behind a wrapper, or its entry is damaged', async (t) => {
  const { cache, path, output, commands } = setUp(t, {
    'main.c': '#include <stdio.h>\nint main(void) { struct { char a; int b; } s; printf("%d", (int)sizeof s); }\n',
    'logging.sh': LOGGING.replace('cc "$@"', 'cc $(cat "$0.flags") "$@"'),
    'logging.sh.flags': '',
  });
  const build = async () => [await output({ cc: [path('logging.sh')] }), compiles(commands()).length];
  t.same(await build(), ['8', 1]);
  t.same(await build(), ['8', 0]);
  writeFileSync(path('logging.sh.flags'), '-fpack-struct');
  t.same(await build(), ['5', 1]);
  for (const name of readdirSync(cache)) truncateSync(join(cache, name), 200);
  t.same(await build(), ['5', 1]);
  t.same(await build(), ['5', 0]);
});

t.test('a C file among the flags, or added by a wrapper, is compiled afresh', async (t) => {
  const { path, output } = setUp(t, {
    'main.c': MAIN,
    'wrapper.sh': '#!/bin/sh\nexec cc "$@" "$(dirname "$0")/answer.c"\n',
  });
  for (const value of ['1', '2']) {
    writeFileSync(path('answer.c'), answer(value));
    for (const cc of [['cc', path('answer.c')], [path('wrapper.sh')]]) t.equal(await output({ cc }), value);
  }
});

t.test('a cached folder whose product is damaged is built again', async (t) => {
  const { workspace } = setUp(t);
  let builds = 0;
  const product = async () => {
    const build = async (folder) => (builds++, writeFileSync(join(folder, 'product'), 'whole'), []);
    return join(await cachedBuild('key', 'product', workspace, build), 'product');
  };
  await product();
  truncateSync(await product(), 2);
  t.equal(builds, 1);
  for (let run = 0; run < 2; run++) t.same([readFileSync(await product(), 'utf8'), builds], ['whole', 2]);
});

t.test('the search follows the errors, and gives up no part on a guess', async (t) => {
  const parts = ['SIGNALS', 'PSELECT', 'FORK', 'THREADS', 'SOCKETS'];
  const search = async (errorsOf) => {
    let attempts = 0;
    const attempt = async (without) => {
      attempts++;
      const left = Object.entries(errorsOf).filter(([part]) => !without.includes(part));
      return left.length > 0 ? { errors: left.map(([, error]) => error).join('\n') } : { path: 'probe' };
    };
    const found = await findMissingParts(parts, Object.values(errorsOf).join('\n'), attempt);
    return [typeof found === 'string' ? found : [...found.keys()], attempts];
  };
  t.same(await search({ FORK: "x.c: undefined reference to `fork'" }), [['FORK'], 1]);
  t.same((await search({ SIGNALS: 'x.c:1:1: error: pselect and sigset_t are unknown' }))[0], ['SIGNALS']);
  t.same((await search({ SOCKETS: 'x.c:1:1: error: no hint here' }))[0], ['SOCKETS']);
  t.same(await search({ CORE: 'cannot find -lc' }), ['cannot find -lc', 1]);
});

t.test('a missing pselect is flagged and remembered, until a library gains it', async (t) => {
  const { path, workspace, library, commands } = setUp(t, { 'logging.sh': LOGGING });
  const target = { name: 'test', cc: [path('logging.sh'), '-O0', '-Wl,--wrap=pselect'], libs: [path('libmore.a')] };
  const links = async () => {
    await buildProbe(target, workspace);
    return commands().filter(isProbeLink);
  };
  library('libmore.a', 'int other;');
  t.match((await links()).at(-1), / -DSC_NO_PSELECT -DSC_MISSING_PSELECT .*\/probe \S+libmore\.a$/);
  t.match(await links(), { length: 1, 0: /-DSC_MISSING_PSELECT/ });
  library('libmore.a', 'int __wrap_pselect() { return 0; }');
  const last = (await links()).at(-1);
  t.notMatch(last, /PSELECT|-O1/);
});

t.test('a part comes back when its header is mended', async (t) => {
  const { path, workspace, commands } = setUp(t, {
    'logging.sh': LOGGING,
    'include/sys/mman.h': '#error no mmap here\n',
  });
  const target = { name: 'test', cc: [path('logging.sh'), '-O0', `-I${path('include')}`] };
  const switches = async () => {
    await buildProbe(target, workspace);
    return (
      commands()
        .findLast(isProbeLink)
        .match(/-DSC_\w+/g) ?? []
    );
  };
  t.ok((await switches()).includes('-DSC_NO_MMAP'));
  rmSync(path('include/sys/mman.h'));
  t.same(await switches(), []);
});

t.test('a port is included, not searched, and a failure names what would help', async (t) => {
  const { path, workspace, commands } = setUp(t, {
    'my port.c': '',
    // A linker's answer, after a screen of warnings.
    'logging.sh': LOGGING.replace(
      'exec cc "$@"',
      'for n in $(seq 30); do echo "a.c:$n:1: warning: unused"; done >&2\n' +
        'for s in sc_port_now fork; do echo "a.o: undefined reference to \\`$s\'"; done >&2; exit 1',
    ),
  });
  const target = { name: 'test', cc: [path('logging.sh')], port: path('my port.c') };
  await t.rejects(buildProbe(target, workspace), {
    name: 'TargetError',
    message: /probe\nundefined reference to `sc_port_now'\n[^]*define sc_port_now in the port file[^]*-DSC_NO_FORK/,
  });
  const lines = commands();
  t.match(lines.at(-1), `-DSC_PORT="${path('my port.c')}" -O1`);
  t.notMatch(lines.join('\n'), /SC_NO_|-pthread/);
  t.equal(
    await checkHeaders([{ args: { name: 'fd_set', as: 'type' } }], compilerOf({ port: 'x.c' }), workspace),
    undefined,
  );
});

t.test('a compiler that the machine stops gives neither a finding nor a missing part', async (t) => {
  const stopping = (how) =>
    `#!/bin/sh\nfor word; do case $word in *.c) grep -qs select "$word" && { ${how}; };; esac; done\nexec cc "$@"\n`;
  const { path, workspace } = setUp(t, {
    'full.sh': stopping('echo "a.c:1:1: fatal error: error writing to a.s: No space left on device" >&2; exit 1'),
    'killed.sh': stopping('kill -9 $$'),
    'mute.sh': stopping('exit 1'),
    'always-killed.sh': '#!/bin/sh\nkill -9 $$\n',
  });
  const [present, absent] = ['fd_set', 'no_such_type'].map((name) => ({ args: { name, as: 'type' } }));
  for (const name of ['full.sh', 'killed.sh', 'mute.sh'])
    await t.rejects(checkHeaders([present], [path(name)], workspace), { name: 'TargetError' });
  t.same([...(await checkHeaders([present, absent], ['cc'], workspace)).keys()], [absent]);
  const noHeader = { args: { ...present.args, header: 'no/such.h' } };
  t.match((await checkHeaders([noHeader], ['cc'], workspace)).get(noHeader), /no\/such\.h/);
  await t.rejects(buildProbe({ name: 'test', cc: [path('always-killed.sh')] }, workspace), /it was killed/);
});
