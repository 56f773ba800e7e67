#!/usr/bin/env bash
# Installs the package as users do, outside the checkout, and runs it. It needs the npm registry.
# Arguments choose among: tarball, git, git-with-scripts, lts (default: all). Git installs take HEAD.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d "${TMPDIR:-/tmp}/selectcheck install.XXXXXX")
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
# Every path that the build sees has a space in it.
export SELECTCHECK_CACHE=$work/cache TMPDIR=$work

# Installs into a new folder and enters it. Root ignores modes, so a listing shows that nothing is written.
install_into() {
  mkdir "$work/$1" && cd "$work/$1"
  shift
  echo '{ "type": "module" }' >package.json
  npm install --prefer-offline --silent "$@"
  chmod -R a-w node_modules/selectcheck
}

expect_run() {
  local before
  before=$(find node_modules/selectcheck -printf '%p %T@\n')
  "$@" run
  test -s reports/latest/report.html
  [[ $before == "$(find node_modules/selectcheck -printf '%p %T@\n')" ]]
}

expect_api() {
  cat >use.ts <<'TS'
import { judge, load, render, run, type Results } from 'selectcheck';
const results: Results = await run(await load(), { filters: ['timeout.zero.*'] });
const verdict: 'pass' | 'fail' | 'unspecified' | 'skip' | 'error' | undefined = results.runs[0]?.results[0]?.linux.verdict;
// @ts-expect-error: the types are real
const wrong: Parameters<typeof render>[1] = 'pdf';
if (verdict !== 'pass' || !judge || !wrong || !render(results, 'tap').startsWith('TAP version 13')) throw new Error('the API is broken');
TS
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2023 --typeRoots "$checkout/node_modules/@types" --types node use.ts
  node use.js
}

tarball() {
  [[ -f $work/package.tgz ]] || mv "$work/$(cd "$checkout" && npm pack --silent --pack-destination "$work")" "$work/package.tgz"
  echo "$work/package.tgz"
}

(($#)) || set -- tarball git git-with-scripts lts
for way in "$@"; do
  echo "== $way"
  case $way in
    tarball)
      install_into "$way" --ignore-scripts "$(tarball)"
      expect_run npx selectcheck
      expect_api
      ;;
    git)
      install_into "$way" --ignore-scripts "git+file://$checkout"
      expect_run npx selectcheck
      # Only the install scripts write the type declarations.
      node --input-type=module -e "import { load } from 'selectcheck'; if (!(await load()).length) process.exit(1);"
      ;;
    git-with-scripts)
      install_into "$way" "git+file://$checkout"
      expect_run npx selectcheck
      expect_api
      ;;
    lts)
      # The npm package "node" fetches its binary from this one, in an install script.
      install_into "$way" --ignore-scripts "$(tarball)" "node-linux-$(node -p process.arch)@24"
      lts=$(echo "$PWD"/node_modules/node-linux-*/bin/node)
      "$lts" --version
      SELECTCHECK_CACHE=$work/lts-cache expect_run "$lts" node_modules/.bin/selectcheck
      ;;
    *) echo "unknown way to install: $way" >&2 && exit 2 ;;
  esac
done
