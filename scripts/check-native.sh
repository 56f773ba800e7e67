#!/usr/bin/env bash
# Builds all the C with warnings as errors, runs the suite with the engine under ASan and UBSan,
# and fuzzes the plan parser for $1 seconds (default 15). It needs gcc, and clang with its runtimes.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-Wall -Wextra -Werror)

echo '== Warnings'
gcc -std=c99 -pedantic -O2 "${strict[@]}" -pthread native/probe.c native/fortified.c -o "$work/probe"
# Each file alone, which shows that it needs nothing but the headers that it includes.
clang -std=c99 -pedantic "${strict[@]}" -fsyntax-only native/*.c native/engine/*/*.c native/engine/calls/*/*.c bench/*.c
gcc "${strict[@]}" -O2 native/init.c -o "$work/init"
parts=$(node --input-type=module -e "console.log((await import('./dist/harness/targets/sources.js')).OPTIONAL_PARTS.join(' '))")
for without in $parts "$parts"; do
  switches=()
  for part in $without; do switches+=("-DSC_NO_$part"); done
  gcc -std=c99 "${strict[@]}" "${switches[@]}" -pthread native/probe.c native/fortified.c -o "$work/probe"
done
g++ -std=c++17 "${strict[@]}" -DNAPI_CPP_EXCEPTIONS -fsyntax-only -Inode_modules/node-addon-api \
  -isystem "$(dirname "$(node -p process.execPath)")/../include/node" native/addon/addon.cc

echo '== Sanitizers'
# Some cases crash on purpose, so those signals are left alone. Any report ends its case, which then fails.
ASAN_OPTIONS=handle_segv=0:handle_abort=0:allow_user_segv_handler=1 node bin/selectcheck.js run \
  --cc 'gcc -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all' \
  --entry pselect,sys_select,select --time-scale 2 --jobs 16 --out "$work/reports"

# A race in the engine would be reported, and the report would make the call late.
TSAN_OPTIONS=halt_on_error=1 node bin/selectcheck.js run --cc 'gcc -g -O1 -fsanitize=thread' --time-scale 3 --jobs 16 \
  --filter 'signals.*' --filter 'threads.*' --filter 'wake.pipe.*' --entry pselect,sys_select --out "$work/reports"

echo '== Fuzzing'
clang -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all "${strict[@]}" \
  test/native/fuzz-plan.c native/engine/core/plan.c -o "$work/fuzz"
mkdir "$work/corpus"
node test/native/write-corpus.js "$work/corpus"
"$work/fuzz" "$work/corpus" -seed=1 -max_total_time="${1:-15}" -artifact_prefix="$work/" 2>"$work/fuzz.log" ||
  { tail -n 40 "$work/fuzz.log" && exit 1; }
tail -n 1 "$work/fuzz.log"
