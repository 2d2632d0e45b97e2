#!/usr/bin/env bash
# Fails where an include runs against the layers of docs/architecture.md.
set -euo pipefail
cd "$(dirname "$0")/.."

status=0
forbid() { # reason, pattern, folders...
    local reason=$1 pattern=$2
    shift 2
    if grep -rnE --include='*.[ch]' "$pattern" "$@"; then
        echo "^ $reason" >&2
        status=1
    fi
}

above='game|lab'
for layer in run director model bots gen nav sim base; do
    forbid "src/$layer uses a later layer" "#include \"($above)/" "src/$layer"
    above="$above|$layer"
done
forbid "the director knows no tiles" '#include "(sim|nav|gen|bots)/' src/director
forbid "GSL belongs in the lab" '#include <gsl' src
forbid "the lab does not use the game" '#include "game/' tools/lab
forbid "SDL and Chipmunk belong in src/game" '#include <(SDL|chipmunk)' --exclude-dir=game src tools
forbid "the simulation and the generator use integers only" '\b(float|double)\b' src/sim src/nav src/gen
exit $status
