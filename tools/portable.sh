#!/usr/bin/env bash
# Verifies the recordings kept under tests/ with the lab built by gcc -O0, gcc -O3 and clang, and
# with the simulation built for arm64 and run under qemu-user. Each build compares its states with
# the recording's own hashes, must print what the first did, and must refuse a changed recording.
set -euo pipefail
cd "$(dirname "$0")/.."

out=${BUILD:-build}/portable
builds=(gcc-O0 gcc-O3 clang arm64)

build_lab() { # name, compiler, flags
    echo "Building with $2 $3" >&2
    MAKEFLAGS='' make -s -j"$(nproc)" BUILD="$out/$1" CC="$2" CFLAGS="$3" "$out/$1/foothold-lab" >/dev/null
}

verify() { # build, recording
    if [ "$1" = arm64 ]; then
        qemu-aarch64 "$out/verify-arm64" "$2"
    else
        "$out/$1/foothold-lab" verify "$2"
    fi
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

build_lab gcc-O0 gcc -O0
build_lab gcc-O3 gcc -O3
build_lab clang clang -O2
echo "Building with aarch64-linux-gnu-gcc -O2" >&2
aarch64-linux-gnu-gcc -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -Isrc -O2 -static \
    tools/portable/main.c src/run/{play,shelf}.c \
    src/base/{arena,buffer,error,fields,number,paths,spelling,text}.c \
    src/sim/{keys,level,level_read,motion,player,sim,trap}.c -lm -o "$out/verify-arm64"

mapfile -t recordings < <(find tests -name '*.jsonl' | sort)
[ ${#recordings[@]} -gt 0 ] || fail "no recordings under tests/"
for recording in "${recordings[@]}"; do
    sed '0,/"keys":"R"/s//"keys":"L"/' "$recording" >"$out/changed.jsonl"
    first=
    for build in "${builds[@]}"; do
        result=$(verify "$build" "$recording") || fail "$recording does not verify from $build"
        [[ $result == *"complete: true"* && $result == "${first:=$result}" ]] ||
            fail "$recording from $build gives ${result//$'\n'/, }"
        status=0
        verify "$build" "$out/changed.jsonl" >/dev/null 2>&1 || status=$?
        [ $status -eq 1 ] || fail "$build does not notice a changed key in $recording"
    done
    echo "$recording: ${first//$'\n'/, }"
done
echo "All alike from ${builds[*]}."
