#!/usr/bin/env bash
# Puts one of Debian's kernels in the cache, without installing it, and prints the image's path.
# Usage: fetch-kernel.sh [METAPACKAGE [ARCHITECTURE]]. Delete the image to get a newer one.
set -euo pipefail
source "$(dirname "$0")/debian.sh"

metapackage=${1:-linux-image-cloud-amd64}
link=$cache/kernel/$metapackage
if [[ ! -s $link ]]; then
  open_archive "${2:-amd64}"
  package=$(private_apt cache depends "$metapackage" | awk '/Depends: linux-image/ && !found++ { print $2 }')
  private_apt get download -qq "${package:?no kernel package for $metapackage}" >&2
  dpkg-deb --fsys-tarfile "$work"/*.deb | tar -xO --wildcards './boot/vmlinu[xz]-*' >"$work/image"
  mkdir -p "$cache/kernel"
  mv "$work/image" "$cache/kernel/${package/linux-image/vmlinuz}"
  ln -sfn "${package/linux-image/vmlinuz}" "$link"
fi
readlink -f "$link"
