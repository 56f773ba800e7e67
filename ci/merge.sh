#!/usr/bin/env bash
# Merges every results.json under $SELECTCHECK_IN into $SELECTCHECK_OUT. Exits 1 on a failure that
# no baseline covered, and 3 if a shard is missing, nothing was judged or coverage was lost.
set -euo pipefail
source "$(dirname "$0")/common.sh"

from=${SELECTCHECK_IN:-selectcheck-results}
out=${SELECTCHECK_OUT:-selectcheck-report}
files=()
while IFS= read -r -d '' file; do
  [[ $file -ef $out/results.json ]] || files+=("$file")
done < <(find "$from" -name results.json -print0 | sort -z)
if ((${#files[@]} == 0)); then
  [[ $from -ef $out ]] || remove_reports "$out"
  echo "selectcheck: no results.json under $from" >&2
  exit 2
fi

publish_and_exit "$out" report --gate "${files[@]}"
