#!/usr/bin/env bash
# Downloads and unpacks Debian's cloud kernel, without installing it, and prints the image's path.
set -euo pipefail
folder=${XDG_CACHE_HOME:-$HOME/.cache}/selectcheck/kernel
package=$(apt-cache depends linux-image-cloud-amd64 | awk '/Depends: linux-image/ { print $2 }')
image=$folder/${package/linux-image/vmlinuz}
if [[ ! -f $image ]]; then
  mkdir -p "$folder"
  download=$(mktemp -d "$folder/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  (cd "$download" && apt-get download -qq "$package" >&2)
  dpkg-deb --fsys-tarfile "$download"/*.deb | tar -xO --wildcards './boot/vmlinuz-*' >"$download/image"
  mv "$download/image" "$image"
fi
echo "$image"
