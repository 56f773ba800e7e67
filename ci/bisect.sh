#!/usr/bin/env bash
# For `git bisect run`: builds the revision that is checked out, runs selectcheck on it, and tells git what it found.
set -euo pipefail

usage='Usage: git bisect run bash bisect.sh --build COMMAND [--makes FILE]... OPTIONS

  --build COMMAND   the shell command that builds a revision
  --makes FILE      a file that it makes; deleted first, so that an older one is never tested
  OPTIONS           as for "selectcheck run": the target, and --filter CASE or --baseline FILE'

# git takes nearly any status below 128 for "bad", so whatever ends this script without a verdict stops the search.
declare -A STATUS=([good]=0 [bad]=1 [skip]=125 [abort]=128)
verdict=abort
trap 'exit "${STATUS[$verdict]}"' EXIT
conclude() {
  echo "selectcheck bisect: $1: $2" >&2
  verdict=$1
  exit
}
is_tracked() { git ls-files --error-unmatch -- ":(literal)$1" &>/dev/null; }

build='' baseline='' has_target=false products=() options=()
while (($# > 0)); do
  word=$1 name=${1%%=*}
  shift
  case $name in
    --build | --makes | --baseline)
      if [[ $word == *=* ]]; then set -- "${word#*=}" "$@"; fi
      [[ -n ${1:-} ]] || conclude abort "$name needs a value"
      case $name in
        --build) build=$1 ;;
        --makes) products+=("$1") ;;
        --baseline) baseline=$1 options+=("--baseline=$1") ;;
      esac
      shift
      ;;
    --target | --cc | --libs | --port | --exec | --ssh | --kernel) has_target=true options+=("$word") ;;
    --update-baseline | --shard | --out) conclude abort "$name cannot be used in a bisection" ;;
    -h | --help) echo "$usage" && exit ;;
    *) options+=("$word") ;;
  esac
done

[[ -n $build ]] || conclude abort "--build is missing, so every revision would test the same build"$'\n\n'"$usage"
$has_target || conclude abort "no target is named, so this machine would be tested; use --cc, --exec or --target"
if [[ -n $baseline ]] && is_tracked "$baseline"; then
  conclude abort "$baseline changes with the revision; use a copy that git does not track"
fi
for product in "${products[@]}"; do
  if is_tracked "$product"; then conclude abort "--makes would delete $product, which git tracks"; fi
done

source "$(dirname "$0")/common.sh"
# In git's own folder, the reports do not dirty the tree and outlive a `git clean` in the build.
out=$(git rev-parse --absolute-git-dir)/selectcheck-bisect
mkdir -p "$out"
remove_reports "$out"
rm -f -- "${products[@]}"

status=0
bash -e -o pipefail -c "$build" </dev/null || status=$?
case $status in
  0) ;;
  129 | 130 | 137 | 143) conclude abort "the build was interrupted" ;;
  *) conclude skip "this revision does not build" ;;
esac
for product in "${products[@]}"; do
  [[ -e $product ]] || conclude skip "the build did not make $product"
done

selectcheck run --out "$out" "${options[@]}" 2>"$out/stderr" || status=$?
cat "$out/stderr" >&2
# The one refusal that depends on the revision, and not on the command line.
if ((status == 2)) && grep -q '^selectcheck: .* the target has only the entries' "$out/stderr"; then
  conclude skip "this revision has none of the selected entries"
fi
if [[ $status != [013] || ! -f $out/results.json ]]; then
  conclude abort "selectcheck gave no verdict (exit status $status)"
fi

answer=$(node "$package/ci/bisect-verdict.js" "$out/results.json")
conclude "${answer%% *}" "${answer#* }"
