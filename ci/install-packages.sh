#!/usr/bin/env bash
# Gets all that the targets named as arguments need: Debian or Ubuntu packages, and then kernels and sources,
# which go into the cache.
set -euo pipefail
if (($# == 0)); then
  echo 'usage: install-packages.sh TARGET...   (`selectcheck targets` lists them)' >&2
  exit 2
fi
source "$(dirname "$0")/common.sh"

options=()
for target in "$@"; do options+=(--packages "$target"); done
if [[ -n ${SELECTCHECK_TARGETS_FILE:-} ]]; then options+=(--targets "$SELECTCHECK_TARGETS_FILE"); fi
wanted=$(selectcheck targets "${options[@]}")

missing=()
for name in $wanted; do
  dpkg-query -W -f '${Status}' -- "$name" 2>/dev/null | grep -q 'ok installed' || missing+=("$name")
done

as_root=()
if ((EUID != 0)); then as_root=(sudo); fi
if ((${#missing[@]} > 0)); then
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends -- "${missing[@]}"
fi

node "$package/ci/fetch.js" "$@"
