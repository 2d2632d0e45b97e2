#!/usr/bin/env bash
# Lets one bot play a run for over 24 hours of game time, and others play each director and mode for a
# while. Each recording must replay to its end; at last all are exported. Any word from a sanitizer,
# or any other failure, stops it and leaves the recordings. PERCENT (default 100) shortens it all.
set -euo pipefail
cd "$(dirname "$0")/.."
programs=$(realpath "${FOOTHOLD_BUILD:-build/sanitized}")
lab=$programs/foothold-lab
folder=$programs/soak
percent=${1:-100}

# Attempts, then the options of `play`.
sittings=(
    "19000 --bot average"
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
report() { awk -v what="$2" "BEGIN { printf \"%6.2f hours  %s\\n\", $1 / 60 / 3600, what }"; }

rm -rf "$folder"
mkdir -p "$folder/recordings"
seed=0
for sitting in "${sittings[@]}"; do
    read -r -a words <<<"$sitting"
    seed=$((seed + 1))
    attempts=$(((words[0] * percent + 99) / 100))
    file=$folder/recordings/$seed.jsonl
    played=$("$lab" play "${words[@]:1}" --attempts $attempts --seed $seed --record "$file" | field ticks)
    verdict=$("$lab" verify "$file")
    if [ "$(field ticks <<<"$verdict")" != "$played" ] || [ "$(field complete <<<"$verdict")" != true ]; then
        echo "$file: $played ticks were played, but verify says: $verdict" >&2
        exit 1
    fi
    report "$played" "${words[*]:1}"
done

# The game itself, with its scenery, rigid bodies and sound, but few frames.
file=$folder/recordings/game.jsonl
XDG_CONFIG_HOME=$folder XDG_DATA_HOME=$folder SDL_VIDEODRIVER=dummy SDL_AUDIODRIVER=dummy \
    "$programs/foothold" --bot average --seed 0 --autoplay $((10 * percent)) --hurry 600 --record "$file"
report "$("$lab" verify "$file" | field ticks)" "the game"

"$lab" export "$folder/recordings" -o "$folder/tables" >/dev/null
rm -rf "$folder"
echo "no fault"
