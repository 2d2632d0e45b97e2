#!/usr/bin/env bash
# dist.sh BUILD: writes the sources as BUILD/foothold-VERSION.tar.gz. In a clone they are the files
# that git tracks, as they now stand; elsewhere, the project's own files and folders.
set -euo pipefail
# shellcheck source=tools/packaging/common.sh
source tools/packaging/common.sh

name=foothold-$VERSION
if [[ -e .git ]]; then
    git ls-files -z | sort -z
else
    files_in .ci .clang-format .clang-tidy .gitignore Makefile LICENSE NOTICES.md README.md \
        assets docs levels src tests tools
fi >"$SCRATCH/files"
tar --create --null --files-from="$SCRATCH/files" --transform="s|^|$name/|S" --format=gnu \
    --owner=0 --group=0 --numeric-owner --mode=u+w,go-w,a+rX --mtime="@$SOURCE_DATE_EPOCH" |
    gzip -9n >"$SCRATCH/archive"
install -D -m 644 "$SCRATCH/archive" "$1/$name.tar.gz"
echo "$1/$name.tar.gz"
