#!/usr/bin/env bash
# Builds Debian's lwIP source in the cache, with ports/lwip/lwipopts.h, and prints the folder.
set -euo pipefail
source "$(dirname "$0")/debian.sh"

options=$(cd "$(dirname "$0")/../ports/lwip" && pwd)/lwipopts.h
folder=$cache/lwip
if [[ ! -d $folder/source ]]; then
  open_archive source
  private_apt get source --download-only -qq lwip >&2
  dpkg-source --no-check -x "$work"/lwip_*.dsc "$work/source" >&2
  mkdir -p "$folder"
  mv "$work/source" "$folder/source"
fi

# The options are copied beside the headers, so that the probe is always compiled with those of the library.
if [[ ! -f $folder/liblwip.a ]] || ! cmp -s "$options" "$folder/include/lwipopts.h"; then
  unix=$folder/source/port
  mkdir "$work/include" "$work/objects"
  cp -r "$folder"/source/src/include/{lwip,netif} "$unix/include/arch" "$options" "$work/include"
  (cd "$work/objects" && cc -O2 -Werror=implicit-function-declaration -I ../include -c "$folder"/source/src/{core,core/ipv4,core/ipv6,api}/*.c "$unix/sys_arch.c")
  ar rcs "$work/liblwip.a" "$work"/objects/*.o
  rm -rf "$folder/liblwip.a" "$folder/include"
  mv "$work/include" "$work/liblwip.a" "$folder"
fi
echo "$folder"
