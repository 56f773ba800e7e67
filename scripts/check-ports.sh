#!/usr/bin/env bash
# Compiles the probe and a bundle, with every warning an error, for systems that cannot be run here.
set -euo pipefail
cd "$(dirname "$0")/.."

cache=${SELECTCHECK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/selectcheck}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-std=c99 -Wall -Wextra -Werror)

if ! echo '#include <newlib.h>' | arm-none-eabi-gcc -E - &>/dev/null; then
  as_root=()
  if ((EUID != 0)); then as_root=(sudo); fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    gcc-arm-none-eabi libnewlib-dev >/dev/null
fi

echo 'newlib, on a Cortex-M4'
newlib=(arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb "${strict[@]}")
node bin/selectcheck.js bundle "$work/newlib" --port ports/newlib/port.c --filter 'timeout.*' >/dev/null
"${newlib[@]}" -DSC_PORT="\"$PWD/ports/newlib/port.c\"" -nostdlib -r native/{probe,fortified}.c -o "$work/probe.o"
"${newlib[@]}" -Os -nostdlib -r "$work"/newlib/*.c -o "$work/bundle.o"

echo 'macOS, on 64-bit Arm'
# Debian 12 has no zig, and conda-forge has.
zig=$(PATH=$PATH:$cache/zig-0.13/bin command -v zig || true)
if [[ -z $zig ]]; then
  if ! command -v micromamba >/dev/null; then
    echo 'The macOS check needs zig on the PATH, or micromamba to fetch it from conda-forge.' >&2
    exit 1
  fi
  micromamba create -q -y -p "$cache/zig-0.13" --override-channels -c conda-forge zig=0.13.0 >/dev/null
  zig=$cache/zig-0.13/bin/zig
fi
export ZIG_GLOBAL_CACHE_DIR=$cache/zig-built ZIG_LOCAL_CACHE_DIR=$work/zig
macos=("$zig" cc -target aarch64-macos "${strict[@]}")
node bin/selectcheck.js bundle "$work/macos" --filter 'timeout.*' >/dev/null
"${macos[@]}" native/{probe,fortified}.c -o "$work/probe"
"${macos[@]}" "$work"/macos/*.c -o "$work/bundle"
