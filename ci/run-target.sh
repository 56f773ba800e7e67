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
option --profile "${SELECTCHECK_PROFILE:-}"
option --baseline "${SELECTCHECK_BASELINE:-}"
option --shard "${SELECTCHECK_SHARD:-}"
option --filter "${SELECTCHECK_FILTER:-}"
option --time-scale "${SELECTCHECK_TIME_SCALE:-}"

publish_and_exit "${SELECTCHECK_OUT:-selectcheck-results}" "${arguments[@]}"
