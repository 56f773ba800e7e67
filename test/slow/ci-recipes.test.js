import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { execute, faultySelect, needs, readJson, ROOT, scratch } from '../helpers.js';

const recipe = (path) => parse(readFileSync(join(ROOT, 'ci', path), 'utf8'));

/** Runs the shell steps of a composite action as GitHub would, and returns the last one's outcome. */
async function runAction(name, given, cwd, runner = {}) {
  const { inputs = {}, runs } = recipe(`github/${name}/action.yml`);
  const fill = (text) =>
    text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, (_all, key) => given[key] ?? inputs[key].default);
  let outcome;
  for (const step of runs.steps.filter(({ run }) => run)) {
    if (step.if === "inputs.target != ''" && !given.target) continue;
    t.notMatch(step.run, '${{', 'no input is pasted into a script');
    const env = Object.fromEntries(Object.entries(step.env).map(([key, value]) => [key, fill(value)]));
    outcome = await execute('bash', ['-e', '-c', step.run], {
      cwd,
      env: {
        ...runner,
        ...env,
        GITHUB_ACTION_PATH: join(ROOT, 'ci/github', name),
        GITHUB_STEP_SUMMARY: join(cwd, 'summary'),
      },
    });
    if (outcome.status !== 0) break;
  }
  return outcome;
}

t.test('the GitHub actions run, gate, summarise and merge', async (t) => {
  const cwd = scratch(t, {
    'known.yaml': '- { case: nfds.generous.33, entry: select, observed: "result: -1 EINVAL at step 2" }\n',
  });
  const [, exec] = faultySelect(t, 'if (nfds == 33) return errno = EINVAL, -1; return REAL;');
  const inputs = { target: 'host', exec, filter: 'nfds.generous.*' };
  t.equal((await runAction('run', inputs, cwd)).status, 1);
  t.match(readFileSync(join(cwd, 'summary'), 'utf8'), /nfds.generous.33/);
  t.equal((await runAction('merge', {}, cwd)).status, 1);
  t.equal((await runAction('run', { ...inputs, baseline: 'known.yaml' }, cwd)).status, 0);
  t.equal((await runAction('merge', {}, cwd)).status, 0);
  t.ok(existsSync(join(cwd, 'selectcheck-report/report.html')));
  const exclude = 'nfds.generous.33\n  wake.* timeout.*';
  t.match(await runAction('run', { ...inputs, exclude }, cwd), { status: 0, stdout: /1 case left out/ });
  const used = Object.keys(recipe('github/workflow.yml').jobs.run.steps[1].with);
  t.same(
    used.filter((key) => !(key in recipe('github/run/action.yml').inputs)),
    [],
    'the example workflow uses real inputs',
  );
});

t.test('the GitLab jobs run shards and merge them, and notice a missing one', async (t) => {
  const cwd = scratch(t, { 'baselines/host.yaml': '[]\n' });
  const jobs = recipe('gitlab/selectcheck.yml');
  const runJob = ({ variables, script }, matrix) => {
    const expanded = Object.entries(variables).map(([key, value]) => [
      key,
      value.replace(/\$(\w+)/g, (_all, name) => matrix[name]),
    ]);
    return execute('bash', ['-e', '-c', script.join('\n')], {
      cwd,
      env: {
        ...matrix,
        ...Object.fromEntries(expanded),
        SELECTCHECK_HOME: ROOT,
        SELECTCHECK_FILTER: 'nfds.generous.*',
      },
    });
  };
  for (const SHARD of jobs.selectcheck.parallel.matrix[0].SHARD)
    t.equal((await runJob(jobs.selectcheck, { SELECTCHECK_TARGET: 'host', SHARD })).status, 0);
  t.equal((await runJob(jobs['selectcheck-merge'], {})).status, 0);
  t.equal(readJson(cwd, 'selectcheck-report/results.json').cases.length, 6);
  t.ok(existsSync(join(cwd, jobs['selectcheck-merge'].artifacts.reports.junit)));
  rmSync(join(cwd, 'selectcheck-results/host-2'), { recursive: true });
  t.match(await runJob(jobs['selectcheck-merge'], {}), { status: 3, stderr: /shard 2\/2 is missing/ });
});

t.test('no recipe uses an action that runs on Node 20', async (t) => {
  const oldest = { checkout: 5, 'setup-node': 5, 'upload-artifact': 6, 'download-artifact': 7 };
  const text = JSON.stringify(
    ['run/action.yml', 'merge/action.yml', 'workflow.yml'].map((path) => recipe(`github/${path}`)),
  );
  const used = [...text.matchAll(/"actions\/([\w-]+)@v(\d+)/g)];
  t.same(new Set(used.map(([, name]) => name)), new Set(Object.keys(oldest)));
  for (const [all, name, version] of used) t.ok(Number(version) >= oldest[name], all);
});

t.test('the action passes the calls on', async (t) => {
  t.match(await runAction('run', { calls: 'kqueue' }, scratch(t)), { status: 2, stderr: /--calls.*kqueue/ });
});

/** A runner whose user is not root. Its sudo gives no rights, but keeps a log, and resets PATH as the real one does. */
function runnerWithSudo(
  t,
  sudo = '[ "$1" = -E ] && shift; [ "$1" = chown ] || PATH=/nowhere exec "$(type -P "$1")" "${@:2}"',
) {
  const cwd = scratch(t, {
    'bin/id': '#!/bin/sh\necho 1001\n',
    'bin/sudo': `#!/bin/bash\necho "$*" >>sudo.log\n${sudo}\n`,
    'sudo.log': '',
  });
  for (const name of ['id', 'sudo']) chmodSync(join(cwd, 'bin', name), 0o755);
  const runner = { PATH: `${cwd}/bin:${process.env.PATH}` };
  return {
    cwd,
    run: (inputs) => runAction('run', { filter: 'nfds.generous.33', ...inputs }, cwd, runner),
    log: () => readFileSync(join(cwd, 'sudo.log'), 'utf8'),
  };
}

t.test('the action uses sudo when asked, keeps the status, and hands the files back', async (t) => {
  const { cwd, run, log } = runnerWithSudo(t);
  const [, exec] = faultySelect(t, 'if (nfds == 33) return errno = EINVAL, -1; return REAL;');
  t.match(await run({ 'as-root': 'yes' }), { status: 2, stderr: /true or false/ });
  t.equal((await run({})).status, 0);
  t.equal(log(), '');
  t.equal((await run({ 'as-root': 'true', exec })).status, 1);
  t.match(log(), /selectcheck.js run .*\nchown .* 1001:1001 .* selectcheck-results\/results.json/);
  t.match(readFileSync(join(cwd, 'summary'), 'utf8'), /EINVAL/);
});

t.test('gvisor asks for root by itself, and a refusal is no divergence', needs('runsc'), async (t) => {
  t.match(await runnerWithSudo(t, 'exit 1').run({ target: 'gvisor' }), { status: 3, stderr: /needs root/ });
});

t.test("the mirror is found where apt names it through a list, as on GitHub's runners", async (t) => {
  const mirror = 'mirror+file:/etc/apt/apt-mirrors.txt/ stable main';
  const cwd = scratch(t, {
    'apt.sh': `#!/bin/sh\nprintf '%s\\n' '${mirror}' 'https://example.org/vendor/ stable main'\n`,
  });
  const script = 'apt-get() { ./apt.sh; }; source "$0"; own_repositories';
  const env = { SELECTCHECK_CACHE: cwd };
  t.has(await execute('bash', ['-ec', script, join(ROOT, 'ci/debian.sh')], { cwd, env }), { stdout: `${mirror}\n` });
});
