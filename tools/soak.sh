#!/usr/bin/env bash
# Lets bots play for HOURS of game time (default 24), shared out over the sittings below. Each is one
# recording, which must replay to its end; at last all are exported. Any word from a sanitizer, or
# any other failure, stops it and leaves the recordings in $SOAK_FOLDER.
set -euo pipefail
cd "$(dirname "$0")/.."
lab=${FOOTHOLD_LAB:-build/sanitized/foothold-lab}
folder=${SOAK_FOLDER:-build/soak}
ticks_an_hour=216000
goal=$(awk "BEGIN { printf \"%d\", ${1:-24} * $ticks_an_hour }")

# Attempts at 24 hours, then the options of `play`. The first is long, for what builds up in one run.
sittings=(
    "6000 --bot average"
    "400 --bot novice --target 0.9,0.7,0.4"
    "400 --bot expert --director api"
    "300 --bot novice --director pi --reward paper"
    "300 --bot skill:0.35 --director greedy --lives 1"
    "300 --bot average --director random --coyote 0 --buffer 0"
    "300 --bot expert --director static --segments 100"
    "400 --bot average --director thompson"
    "400 --bot novice --director ite"
    "200 --bot expert --difficulty 0.6"
    "200 --bot expert --mode maze"
    "50 --bot average --level levels/tutorials/traps.txt"
)

field() { sed -n "s/^$1: //p" | tail -n 1; }

rm -rf "$folder"
mkdir -p "$folder/recordings"
total=0 seed=0
while ((total < goal)); do
    read -r -a words <<<"${sittings[seed < ${#sittings[@]} ? seed : 1 + seed % (${#sittings[@]} - 1)]}"
    seed=$((seed + 1))
    attempts=$((words[0] * goal / (24 * ticks_an_hour) + 1))
    file=$folder/recordings/$seed.jsonl
    played=$("$lab" play "${words[@]:1}" --attempts $attempts --seed $seed --record "$file" | field ticks)
    verdict=$("$lab" verify "$file")
    if [ "$(field ticks <<<"$verdict")" != "$played" ] || [ "$(field complete <<<"$verdict")" != true ]; then
        echo "$file: $played ticks were played, but verify says: $verdict" >&2
        exit 1
    fi
    total=$((total + played))
    printf '%8d ticks  %s\n' "$played" "${words[*]:1} --attempts $attempts --seed $seed"
done
"$lab" export "$folder/recordings" -o "$folder/tables" >/dev/null
rm -rf "$folder"
awk "BEGIN { printf \"%.1f hours in $seed sittings, with no fault\\n\", $total / $ticks_an_hour }"
