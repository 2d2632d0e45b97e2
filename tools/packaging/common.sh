# shellcheck shell=bash
# What the packaging scripts share. They run from the project's root.

umask 022
export LC_ALL=C
VERSION=$(sed -n 's/^#define PROGRAM_VERSION "\([^"]*\)".*/\1/p' src/base/program.h)

# The date of all that is made, so that the same sources give the same bytes.
if [[ -z ${SOURCE_DATE_EPOCH-} ]]; then
    SOURCE_DATE_EPOCH=$(git --git-dir=.git log -1 --format=%ct 2>/dev/null || date -r Makefile +%s)
fi
export VERSION SOURCE_DATE_EPOCH

SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT

refuse() {
    echo "$*" >&2
    exit 2
}

# The files under the named paths, each ended by a zero, without editors' leftovers.
files_in() {
    find "$@" -type f ! -name '*~' ! -name '.*.sw?' ! -name '*.tmp' -print0 | sort -z
}

copy_into() { # folder, paths...
    mkdir -p "$1"
    files_in "${@:2}" | xargs -0 cp --parents --no-preserve=mode -t "$1"
}

# A path as a desktop entry's Exec takes it: quoted, and then with its backslashes doubled.
desktop_word() {
    if [[ $1 == *[^[:alnum:]/._-]* ]]; then
        printf '"%s"' "$(sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g' <<<"$1")"
    else
        printf %s "$1"
    fi
}

stage_game() { # tree, prefix
    local icon side
    copy_into "$1/share/foothold" assets/*.* assets/sounds
    for icon in assets/icon-*.png; do
        side=${icon//[^0-9]/}
        install -D -m 644 "$icon" "$1/share/icons/hicolor/${side}x$side/apps/foothold.png"
    done
    mkdir -p "$1/share/applications"
    {
        cat tools/packaging/foothold.desktop
        echo "Exec=$(desktop_word "${2%/}/bin/foothold")"
    } >"$1/share/applications/foothold.desktop"
}

# Lays out in `tree` all that belongs under `prefix`.
stage() { # tree, prefix, build folder, programs...
    local tree=$1 prefix=$2 build=$3 program shells=tools/packaging/completion fish
    copy_into "$tree/share/foothold" levels LICENSE NOTICES.md
    copy_into "$tree/share/doc/foothold" README.md docs LICENSE NOTICES.md
    install -m 755 tools/slurm.sh "$tree/share/foothold/slurm.sh"
    for program in "${@:4}"; do
        fish=$tree/share/fish/vendor_completions.d/$program.fish
        install -D -m 755 "$build/$program" "$tree/bin/$program"
        "$build/$program" --manual "$tree/share/man/man1"
        install -D -m 644 $shells/foothold.bash "$tree/share/bash-completion/completions/$program"
        install -D -m 644 $shells/foothold.fish "$fish"
        sed -i "s/PROGRAM/$program/" "$fish"
        [[ $program != foothold ]] || stage_game "$tree" "$prefix"
    done
    install -D -m 644 $shells/foothold.zsh "$tree/share/zsh/site-functions/_foothold"
}
