#!/usr/bin/env bash
# Writes a file past each limit of docs/formats.md, and measures its refusal: it fails where one is
# not refused for that limit, or takes a second of processor time or 256 MB.
set -eu
cd "$(dirname "$0")/.."
lab=$(realpath "${FOOTHOLD_LAB:-build/foothold-lab}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r tests/formats/samples/. "$work"
cd "$work"

status=0
measure() { # what, words of the refusal, the command's arguments...
    local what=$1 words=$2 user system kilobytes
    shift 2
    command time -q -o cost -f '%U %S %M' "$lab" "$@" >said 2>&1 || true
    read -r user system kilobytes <cost
    grep -q "$words" said || { echo "$what: not refused for its limit" && status=1; }
    awk -v what="$what" "BEGIN { seconds = $user + $system; mb = $kilobytes / 1024
        printf \"%-22s %5.2f s %4.0f MB\\n\", what, seconds, mb
        exit seconds >= 1 || mb >= 256 }" || status=1
}
lines() { yes "$2" | head -n "$1"; }
repeat() { lines "$1" "$2" | tr -d '\n'; }
level() { # what, words; the level's text after its [map] line comes on standard input
    { printf 'foothold-level 1\n[map]\n' && cat; } >big
    measure "$1" "$2" run big --keys keys.csv
}
table() { # likewise, for a table of states
    cat >big
    measure "$1" "$2" policy --states big --edges edges.csv
}
recording() { # and for what follows a recording's header
    { head -n 1 recording.jsonl && cat; } >big
    measure "$1" "$2" verify big
}
journal() {
    mkdir -p many/p
    { head -n 1 data/id-p1/journal.ndjson && cat; } >many/p/journal.ndjson
    measure "$1" "$2" export many -o tables
}

measure "endless file" "32 MB" run /dev/zero --keys keys.csv
level "line" "4 MB" < <(head -c 33000000 /dev/zero | tr '\0' '\351')
level "map rows" "2048 lines" < <(lines 8000000 "#.#")
level "map cells" "524288 in all" < <(lines 2048 "$(repeat 2048 .)")
level "traps" "32000 lines" < <(printf 'S.E\n[traps]\n' && lines 2000000 "mine x=1 y=0")
level "traps on a cell" "16 traps" < <(printf 'S.E\n[traps]\n' && lines 32000 "mine x=1 y=0")
table "table lines" "1048576 lines" < <(echo id,designer_reward && lines 8000000 a,1)
table "table cells" "4000000 cells" < <(echo "id,designer_reward,$(seq -s, 14)" &&
    lines 1000000 "a$(repeat 15 ,1)")
table "table columns" "256 columns" < <(echo id,designer_reward && repeat 2000000 a, && echo a)
table "states" "100000 states" < <(echo id,designer_reward && seq -f '%.0f,1' 1000000)
printf 'tick,keys\n100000001,R\n' >big
measure "script ticks" "100000000" run level.txt --keys big
lines 500 "$(repeat 65000 X)" >big
measure "tiles" "4194304 tiles" ngram big --states s.csv --edges e.csv
recording "recording line" "4194304 bytes" < <(head -c 300000000 /dev/zero)
recording "recording values" "500000 values" < <(echo "[$(repeat 1300000 '{},'){}]")
recording "recording ticks" "is missing" < <(echo '{"type":"hash","tick":999999999}')
journal "journal values" "500000 values" < <(echo "[$(repeat 2600000 '{},'){}]")
journal "journal entries" "100000 entries" < <(lines 2500000 '{"type":"quit","time":1}')
exit $status
