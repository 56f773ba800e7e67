#!/usr/bin/env bash
# Runs one target, or one shard of it, and exits as selectcheck does. It is set up by the
# SELECTCHECK_* variables below, so that no value ever passes through a shell as code.
set -euo pipefail
source "$(dirname "$0")/common.sh"

arguments=(run)
option() { if [[ -n $2 ]]; then arguments+=("$1=$2"); fi; }
option --target "${SELECTCHECK_TARGET:-}"
option --targets "${SELECTCHECK_TARGETS_FILE:-}"
option --cc "${SELECTCHECK_CC:-}"
option --libs "${SELECTCHECK_LIBS:-}"
option --port "${SELECTCHECK_PORT:-}"
option --exec "${SELECTCHECK_EXEC:-}"
option --calls "${SELECTCHECK_CALLS:-}"
option --profile "${SELECTCHECK_PROFILE:-}"
option --baseline "${SELECTCHECK_BASELINE:-}"
option --shard "${SELECTCHECK_SHARD:-}"
option --filter "${SELECTCHECK_FILTER:-}"
# read splits at white space and expands no glob.
read -r -d '' -a excludes <<<"${SELECTCHECK_EXCLUDE:-}" || true
for glob in ${excludes[@]+"${excludes[@]}"}; do option --exclude "$glob"; done
option --time-scale "${SELECTCHECK_TIME_SCALE:-}"

out=${SELECTCHECK_OUT:-selectcheck-results}

as_root=false
if [[ ${SELECTCHECK_TARGET:-} == gvisor ]]; then as_root=true; fi
as_root=${SELECTCHECK_AS_ROOT:-$as_root}
if [[ $as_root != true && $as_root != false ]]; then
  remove_reports "$out"
  echo "selectcheck: SELECTCHECK_AS_ROOT must be true or false" >&2
  exit 2
fi

# The harness is root too, and not only the launcher, since it has to be able to kill what it starts.
if [[ $as_root == true && $(id -u) != 0 ]]; then
  selectcheck() {
    local status=0 cache=${SELECTCHECK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/selectcheck}
    mkdir -p "$out" "$cache" || return 2
    # Otherwise sudo's own exit status of 1 would read as a divergence.
    if ! sudo -E true; then
      echo "selectcheck: this run needs root, and sudo does not give it" >&2
      return 3
    fi
    # sudo resets PATH, which is where the job's Node and compilers are.
    sudo -E env "PATH=$PATH" "SELECTCHECK_CACHE=$cache" node "$package/bin/selectcheck.js" "$@" || status=$?
    # Later steps, and later jobs on the same runner, are not root. A refused run has left no reports.
    sudo chown -fhR --from=0 "$(id -u):$(id -g)" -- "$cache" "${reports[@]/#/"$out"/}" || true
    return "$status"
  }
fi

publish_and_exit "$out" "${arguments[@]}"
