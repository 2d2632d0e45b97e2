#!/usr/bin/env bash
# Sees that the packages of the named groups (lab, game, test, lint, fuzz, limits, deb, cluster,
# cross) are there. Where apt exists it installs the missing ones, saying so first; elsewhere it
# names them.
set -euo pipefail

# group, Debian package, and how to tell that it is there
NEEDS='
lab  gcc                 command cc
lab  libc6-dev           header  stdio.h
lab  libjansson-dev      header  jansson.h
lab  libcsv-dev          header  csv.h
lab  libinih-dev         header  ini.h
lab  libstb-dev          header  stb/stb_image.h
lab  libsqlite3-dev      header  sqlite3.h
lab  libgsl-dev          header  gsl/gsl_multifit.h
game pkg-config          command pkg-config
game libsdl2-dev         header  SDL2/SDL.h
game libsdl2-image-dev   header  SDL2/SDL_image.h
game libsdl2-ttf-dev     header  SDL2/SDL_ttf.h
game libsdl2-mixer-dev   header  SDL2/SDL_mixer.h
game libchipmunk-dev     header  chipmunk/chipmunk.h
game fonts-lato          font    Lato-Bold.ttf
test libcmocka-dev       header  cmocka.h
test xvfb                command Xvfb
test xdotool             command xdotool
lint clang-format        command clang-format
lint clang-tidy          command clang-tidy
lint shellcheck          command shellcheck
fuzz clang               command clang
fuzz libclang-rt-dev     clang   libclang_rt.fuzzer
limits time              file    /usr/bin/time
deb  dpkg-dev            command dpkg-shlibdeps
cluster slurmctld        file    /usr/sbin/slurmctld
cluster slurmd           file    /usr/sbin/slurmd
cluster slurm-client     command sbatch
cluster munge            file    /usr/sbin/munged
cluster parallel         command parallel
cross clang              command clang
cross qemu-user          command qemu-aarch64
cross gcc-aarch64-linux-gnu command aarch64-linux-gnu-gcc
cross libc6-dev-arm64-cross file /usr/aarch64-linux-gnu/include/stdio.h
'

read -r -a compiler <<<"${CC:-cc}" # as in CC='ccache cc'

present() {
    case $1 in
    command) command -v "$2" >/dev/null ;;
    header) echo "#if !__has_include(<$2>)
#error
#endif" | "${compiler[@]}" -E - >/dev/null 2>&1 ;;
    file) [ -e "$2" ] ;;
    clang) [ -e "$(clang -print-file-name="$2-$(uname -m).a" 2>/dev/null)" ] ||
        [ -e "$(clang -print-file-name="$2.a" 2>/dev/null)" ] ;;
    font) [ -n "$(find /usr/share/fonts /usr/local/share/fonts -name "$2" 2>/dev/null)" ] ;;
    esac
}

missing=()
while read -r group package kind name; do
    if [[ -n $group && " $* " == *" $group "* ]] && ! present "$kind" "$name"; then
        missing+=("$package")
    fi
done <<<"$NEEDS"
[ ${#missing[@]} -gt 0 ] || exit 0

as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)
if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-env}" >/dev/null; then
    echo "Missing, by their Debian names: ${missing[*]}" >&2
    echo "Install them or your system's equivalents, then run make again." >&2
    exit 1
fi
echo "Installing missing packages with apt: ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq || echo "apt-get update failed; trying the lists at hand." >&2
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
