#!/usr/bin/env bash
# install.sh BUILD PROGRAM...   installs under $DESTDIR$PREFIX, in place of an earlier copy
# install.sh --remove           removes that copy
# A list stays with the copy: its files, and the folders that installing made, from the prefix.
# Removing goes by that list, so it needs no build, and spares whatever else is there.
set -euo pipefail
# shellcheck source=tools/packaging/common.sh
source tools/packaging/common.sh

# Some shells leave the ~ of PREFIX=~/.local as it is.
absolute() {
    local path=$1
    [[ $path != \~ && $path != \~/* ]] || path=$HOME${path#\~}
    realpath -ms -- "$path"
}

prefix=$(absolute "${PREFIX:-/}")
root=$(realpath -m -- "${DESTDIR:+$(absolute "$DESTDIR")}$prefix")
list=$root/share/foothold/installed.txt
LIST_FORMAT='foothold-installed 1'

check_writable() { # a folder, which need not be there yet
    local folder=$1
    while [[ ! -e $folder ]]; do folder=$(dirname "$folder"); done
    [[ -d $folder ]] || refuse "$folder is not a folder."
    [[ -w $folder ]] ||
        refuse "Cannot write to $folder. Use sudo, or a place of your own: PREFIX=~/.local"
}

# Folders end with a slash, and come before what they hold.
remove_listed() {
    local entries entry files=() folders=()
    check_writable "${list%/*}"
    [[ $(head -n 1 "$list") == "$LIST_FORMAT" ]] ||
        refuse "$list:1: not '$LIST_FORMAT'. Run make uninstall in the release that installed it."
    mapfile -t entries < <(tail -n +2 "$list" | tac)
    for entry in "${entries[@]}"; do
        if [[ $entry == */ ]]; then folders+=("$root/$entry"); else files+=("$root/$entry"); fi
    done
    rm -f -- "${files[@]}" "$list"
    [[ ${#folders[@]} -gt 0 ]] || return 0
    realpath -msz -- "${folders[@]}" | xargs -0 rmdir 2>/dev/null || true # some hold others' files
}

list_new() { # tree
    local folder=$root up=./ above=""
    while [[ ! -e $folder ]]; do
        above=$up$'\n'$above
        up=../${up#./}
        folder=$(dirname "$folder")
    done
    printf '%s\n%s' "$LIST_FORMAT" "$above"
    while IFS= read -r folder; do
        [[ -d $root/$folder ]] || echo "$folder/"
    done < <(find "$1" -mindepth 1 -type d -printf '%P\n' | sort)
    find "$1" -type f -printf '%P\n' | sort
}

put() { # build, programs...
    local tree=$SCRATCH/tree
    check_writable "$root/bin"
    check_writable "$root/share/foothold"
    stage "$tree" "$prefix" "$@"
    [[ ! -f $list ]] || remove_listed
    list_new "$tree" >"$SCRATCH/list"
    mkdir -p "${list%/*}"
    cp "$SCRATCH/list" "$list" # first, so that a copy that fails half-way can be removed
    (cd "$tree" && find . -type d -print0) | (cd "$root" && xargs -0 mkdir -p)
    (cd "$tree" && find . -type f -exec cp --parents --remove-destination -t "$root" {} +)
    echo "Installed ${*:2} $VERSION in $root"
    [[ -n ${DESTDIR-} || :$PATH: == *:"$prefix"/bin:* ]] || echo "$prefix/bin is not on your PATH."
}

if [[ $1 != --remove ]]; then
    put "$@"
elif [[ -f $list ]]; then
    remove_listed
    echo "Removed Foothold from $root. Settings, profiles and recordings stay."
else
    echo "make install has put nothing in $root. Name the PREFIX that you installed with." >&2
fi
