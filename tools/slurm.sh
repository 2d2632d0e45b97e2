#!/usr/bin/env bash
# Runs a command of the lab as a Slurm job array, and merges its shards when all have ended.
set -euo pipefail

usage() {
    cat <<'END'
Usage: slurm.sh [--SBATCH-OPTION=VALUE...] N FOLDER COMMAND [options] [-- merge's options]

Submits N shards of arena, archive or cohort, and a job that merges them, and prints both job ids.
FOLDER, which all nodes must see, gets the shards, logs/, and what merge prints as result.txt.
The same line again runs only what is unfinished. It runs the foothold-lab that was built or
installed with it, or the one that $FOOTHOLD_LAB names.

Example:
  slurm.sh --time=30 --cpus-per-task=4 16 shards arena --seeds 100 -- -o arena.html
END
}

refuse() {
    echo "slurm.sh: $1" >&2
    exit 2
}

# This script lies in a checkout's tools, or is installed in PREFIX/share/foothold.
own_lab() { # this script's folder
    if [[ $1 == */share/foothold ]]; then
        echo "$1/../../bin/foothold-lab"
    else
        echo "$1/../build/foothold-lab"
    fi
}

# Slurm runs a copy of this script for each job, with "job KIND" before the arguments.
run_job() {
    local kind=$1 lab=$2 count=$3 folder=$4
    shift 4
    local threads=(--threads "${SLURM_CPUS_PER_TASK:-1}")
    if [[ $kind == shard ]]; then
        exec "$lab" "$1" "${threads[@]}" "${@:2}" --shard "$SLURM_ARRAY_TASK_ID/$count" -o "$folder"
    fi
    exec "$lab" merge "$folder" "${threads[@]}" "$@" >"$folder/result.txt"
}

submit() {
    local options=() work=() tasks="" lab self
    while [[ ${1-} == --* ]]; do
        # The merge is one job, whatever part of the array is asked for.
        if [[ $1 == --array=* ]]; then tasks=$1; else options+=("$1"); fi
        shift
    done
    [[ $# -ge 3 ]] || refuse "too few arguments; see --help"
    [[ $1 =~ ^[1-9][0-9]*$ ]] || refuse "N must be a number of shards, not '$1'"
    [[ $3 =~ ^(arena|archive|cohort)$ ]] ||
        refuse "COMMAND must be arena, archive or cohort, not '$3'"
    local count=$1 folder=$2 name=$3
    shift 2
    while [[ $# -gt 0 && $1 != -- ]]; do
        [[ $1 != -o && $1 != -o=* ]] || refuse "-o is merge's option here; put it after --"
        work+=("$1")
        shift
    done
    [[ $# -eq 0 ]] || shift
    [[ $name == arena || " $* " == *" -o"[\ =]* ]] ||
        refuse "merge needs its output: end with -- -o PATH"

    self=$(realpath "$0")
    lab=$(realpath -m "${FOOTHOLD_LAB:-$(own_lab "${self%/*}")}")
    [[ -x $lab ]] || refuse "$lab is not there; run make lab"
    command -v sbatch >/dev/null || refuse "sbatch is not there; run this on a Slurm cluster"
    mkdir -p "$folder/logs"

    local logs=${folder//%/%%}/logs array merge
    array=$(sbatch --parsable --job-name="foothold-$name" "${options[@]}" \
        "${tasks:---array=1-$count}" --output="$logs/shard-%a.log" \
        "$self" job shard "$lab" "$count" "$folder" "${work[@]}")
    echo "shards: ${array%%;*}"

    # With afterok, a failed shard would leave the merge waiting for ever. This way it is named.
    merge=$(sbatch --parsable --job-name=foothold-merge "${options[@]}" \
        --dependency="afterany:${array%%;*}" --output="$logs/merge.log" \
        "$self" job merge "$lab" "$count" "$folder" "$@")
    echo "merge: ${merge%%;*}"
}

case ${1-} in
--help | -h) usage ;;
job) run_job "${@:2}" ;;
*) submit "$@" ;;
esac
