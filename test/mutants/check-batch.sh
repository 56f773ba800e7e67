#!/bin/bash
# Builds everything in a temporary folder and shows that each demo exits 0 under
# `none` and 1 under its fault. Arguments: the batch's folder, and then perhaps the faults to check.
set -eu
cd "${1:?name the folder of a batch}"
shift
build=$(mktemp -d)
trap 'rm -rf "$build"' EXIT
umask 022
chmod 755 "$build"
gcc -shared -fPIC -O1 -Wall -Wextra -Werror faults/*.c -o "$build/faults.so" -ldl -pthread

unprivileged=()
[ "$(id -u)" != 0 ] || unprivileged=(setpriv --reuid=65534 --regid=65534 --clear-groups)

status_of() { # demo, fault
    local status=0
    timeout 15 "${unprivileged[@]}" env SELECT_FAULT="$2" LD_PRELOAD="$build/faults.so" \
        "$build/$1" </dev/null >&2 || status=$?
    echo "$status"
}

names=${*:-$(env SELECT_FAULT=list LD_PRELOAD="$build/faults.so" true | cut -f1)}
shown=0 total=0
for name in $names; do
    gcc -O1 -Wall -Wextra -Werror "demos/$name.c" -o "$build/$name" -pthread
    clean=$(status_of "$name" none) faulty=$(status_of "$name" "$name") verdict=FAILED
    if [ "$clean $faulty" = "0 1" ]; then
        verdict=shown shown=$((shown + 1))
    fi
    total=$((total + 1))
    printf '%-36s none=%s fault=%s %s\n' "$name" "$clean" "$faulty" "$verdict"
done
echo "$shown of $total faults shown"
[ "$total" -gt 0 ] && [ "$shown" = "$total" ]
