/** The `host` target: the engine as a Node addon, built on first use. */
import { copyFileSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { causeOf, TargetError } from '../support/errors.js';
import { digest, makeFolder, packagePath } from '../support/files.js';
import { cachedBuild } from './cache.js';
import { type Probe, stopPolitely } from './launch.js';
import { sourcesIn } from './sources.js';
import type { Workspace } from './workspace.js';

interface Addon {
  /** Absent where the libc has no _Fork (before glibc 2.34 and musl 1.2.3). */
  start?: (plan: string, scratch: string, notify: (pid: number) => void) => number;
}

const PRODUCT = 'selectcheck.node';
const NATIVE = packagePath('native');
const HEADERS_LINK = 'node';
const require = createRequire(import.meta.url);

/** The package's own folder may be read-only, and make cannot cope with every path, so a copy is built. */
function copySources(project: string): void {
  const copyFolder = (from: string, to: string): void => {
    for (const name of sourcesIn(from)) {
      makeFolder(dirname(join(project, to, name)));
      copyFileSync(join(from, name), join(project, to, name));
    }
  };
  copyFolder(NATIVE, 'native');
  copyFolder(dirname(require.resolve('node-addon-api')), 'napi');
  copyFileSync(packagePath('binding.gyp'), join(project, 'binding.gyp'));
}

/** With the headers that stand beside the running Node, nothing is downloaded. The link hides spaces in their path from make. */
function linkOwnHeaders(project: string): boolean {
  const prefix = dirname(dirname(process.execPath));
  if (!existsSync(join(prefix, 'include/node/common.gypi'))) return false;
  symlinkSync(prefix, join(project, HEADERS_LINK));
  return true;
}

async function buildAddon(folder: string, workspace: Workspace): Promise<string[]> {
  const project = workspace.subfolder('addon');
  copySources(project);
  const env = linkOwnHeaders(project) ? { npm_config_nodedir: HEADERS_LINK } : {};
  const gyp = [
    process.execPath,
    require.resolve('node-gyp/bin/node-gyp.js'),
    'rebuild',
    '--jobs',
    'max',
    '--loglevel',
    'error',
  ];
  const { ok, stderr } = await workspace.run(gyp, { cwd: project, env });
  if (!ok) {
    const advice =
      'it needs a C and C++ compiler, make and Python (apt-get install build-essential python3); "--cc cc" needs only a C compiler';
    throw new TargetError(
      `target host: the addon cannot be built; ${advice}\n${stderr
        .trim()
        .split('\n')
        .filter((line) => !/stack +at /.test(line))
        .slice(0, 12)
        .join('\n')}`,
    );
  }
  copyFileSync(join(project, 'build/Release', PRODUCT), join(folder, PRODUCT));
  // It links the libc dynamically, so only the header, with its macros, can go stale.
  const { stdout } = await workspace.run(['cc', '-M', '-xc', '-'], { input: '#include <sys/select.h>\n' });
  return stdout.match(/\/\S+\.h\b/g) ?? [];
}

async function loadAddon(workspace: Workspace): Promise<Addon> {
  const sources = [...sourcesIn(NATIVE).map((name) => join(NATIVE, name)), packagePath('binding.gyp')];
  const { CC, CXX, CFLAGS, CXXFLAGS, LDFLAGS } = process.env;
  const key = digest(
    ...sources.map((path) => readFileSync(path)),
    JSON.stringify([process.platform, process.arch, CC, CXX, CFLAGS, CXXFLAGS, LDFLAGS]),
  );
  const path = join(await cachedBuild(key, PRODUCT, workspace, (folder) => buildAddon(folder, workspace)), PRODUCT);
  try {
    return require(path) as Addon;
  } catch (error) {
    throw new TargetError(
      `target host: the addon does not load (${causeOf(error)}); remove ${dirname(path)} to have it built again`,
    );
  }
}

export async function addonProbe(workspace: Workspace): Promise<Probe | undefined> {
  const { start } = await loadAddon(workspace);
  if (!start) return undefined;
  return {
    parallel: true,
    isAddon: true,
    launch(plan, onOutput) {
      const state: { pid?: number; stopping?: boolean; release?: () => void } = {};
      const ended = new Promise<string>((done) => {
        let remaining = 2;
        const oneDone = (): void => void (--remaining === 0 && done('ended'));
        const fd = start(plan, workspace.folder, (pid) => {
          state.release?.();
          state.pid = pid;
          if (pid === 0) return oneDone();
          state.release = workspace.watch(pid);
          if (state.stopping) stopPolitely(pid, ended);
        });
        new Socket({ fd, readable: true, writable: false })
          .setEncoding('utf8')
          .on('data', onOutput)
          .once('close', oneDone);
      });
      return {
        ended,
        stop() {
          state.stopping = true;
          stopPolitely(state.pid, ended);
        },
      };
    },
  };
}
