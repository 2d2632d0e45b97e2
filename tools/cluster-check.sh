#!/usr/bin/env bash
# Runs a small arena, archive and cohort three ways, and compares the results: on their own, under
# GNU parallel, and through tools/slurm.sh. Its Slurm is one node on loopback, with a munge key,
# configuration and state in a temporary folder; a Slurm that the machine has is not touched.
set -euo pipefail

TOOLS=$(dirname "$(realpath "$0")")
FOOTHOLD_LAB=$(realpath "${FOOTHOLD_LAB:-$TOOLS/../build/foothold-lab}")
PORT=${PORT:-26817} # and the next
SHARDS=3
FOLDER='shards, 100%a' # the space and the % must get through parallel and sbatch
PATIENCE=1200 # seconds, for each wait
PATH=$PATH:/usr/sbin
work=$(mktemp -d)
export FOOTHOLD_LAB SLURM_CONF=$work/slurm/slurm.conf PARALLEL_HOME=$work/gnu
daemons=()

fail() {
    echo "cluster-check.sh: $1" >&2
    exit 1
}

wait_until() {
    local end=$((SECONDS + PATIENCE)) daemon
    until "$@"; do
        for daemon in "${daemons[@]}"; do
            kill -0 "$daemon" 2>/dev/null ||
                fail "a daemon has stopped; see the logs in $work/slurm"
        done
        ((SECONDS < end)) || fail "gave up waiting for: $*"
        sleep 1
    done
}

node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader || echo unknown) ]]; }

stop() {
    local status=$?
    if [[ ${#daemons[@]} -gt 0 ]]; then
        timeout 20 scancel --partition=check 2>/dev/null || true
        kill "${daemons[@]}" 2>/dev/null || true
        wait
    fi
    if [[ $status -eq 0 ]]; then rm -rf "$work"; else echo "Its files are in $work" >&2; fi
}

start_slurm() {
    local home=$work/slurm host user address
    host=$(hostname -s) user=$(id -un)
    # Slurm listens either everywhere or on the address of the host's name.
    address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
    [[ $address == 127.* ]] || fail "$host is $address, not a loopback address"
    [[ -z $(ss -Hltn "sport = $PORT or sport = $((PORT + 1))") ]] ||
        fail "port $PORT or the next is in use; set PORT"
    mkdir -p "$home/state" "$home/spool"
    chmod 711 "$work" "$home" # munged wants its socket within everyone's reach
    cat >"$SLURM_CONF" <<END
ClusterName=check
SlurmctldHost=$host($address)
SlurmctldPort=$PORT
SlurmdPort=$((PORT + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/pgid
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=$host NodeAddr=$address CPUs=2
PartitionName=check Nodes=$host Default=YES
END
    mungekey --keyfile="$home/munge.key"
    munged --foreground --socket="$home/munge.socket" --key-file="$home/munge.key" \
        --pid-file="$home/munged.pid" --seed-file="$home/munged.seed" 2>"$home/munged.log" &
    daemons+=($!)
    wait_until test -S "$home/munge.socket"
    slurmctld -D >"$home/slurmctld.log" 2>&1 &
    daemons+=($!)
    slurmd -D >"$home/slurmd.log" 2>&1 &
    daemons+=($!)
    wait_until node_is_idle
    echo "$(sinfo --version) is up on $address:$PORT; $(parallel --version | sed -n 1p)"
}

# A cohort's folder has times and random codes, so it is compared by what is made of it.
digest() {
    [[ -d $1/data ]] || return 0
    (cd "$1" && "$FOOTHOLD_LAB" export data -o tables >export.txt &&
        "$FOOTHOLD_LAB" analyze data -o report.html --json >analyze.json &&
        mv tables/{attempts,keys,levels}.csv . && rm -r data tables)
}

# check OUTPUTS COMMAND...: OUTPUTS are merge's options.
check() {
    local outputs way files i
    read -ra outputs <<<"$1"
    shift
    mkdir -p "$work/$1"/{alone,parallel,slurm}

    cd "$work/$1/alone"
    if [[ $1 == archive ]]; then # islands have no single run, so they run one after another
        for i in $(seq $SHARDS); do
            "$FOOTHOLD_LAB" "$@" --shard "$i/$SHARDS" -o "$FOLDER"
        done >/dev/null
        "$FOOTHOLD_LAB" merge "$FOLDER" "${outputs[@]}"
    else
        "$FOOTHOLD_LAB" "$@" "${outputs[@]}"
    fi >result.txt 2>>"$work/log"

    cd ../parallel
    seq $SHARDS |
        parallel -q "$FOOTHOLD_LAB" "$@" --threads 1 --shard "{}/$SHARDS" -o "$FOLDER" \
            &>>"$work/log"
    "$FOOTHOLD_LAB" merge "$FOLDER" "${outputs[@]}" >result.txt 2>>"$work/log"

    # First with a shard left out, which the merge must name.
    cd ../slurm
    "$TOOLS/slurm.sh" --array=2-$SHARDS $SHARDS "$FOLDER" "$@" -- "${outputs[@]}" >>"$work/log"
    wait_until queue_is_empty
    grep -q "shard 1 of $SHARDS is missing" "$FOLDER/logs/merge.log" ||
        fail "$1: no missing shard was named"
    "$TOOLS/slurm.sh" $SHARDS "$FOLDER" "$@" -- "${outputs[@]}" >>"$work/log"
    wait_until queue_is_empty
    mv "$FOLDER/result.txt" .

    cd ..
    digest alone
    for way in parallel slurm; do
        digest $way
        diff -rq --exclude="$FOLDER" alone $way || fail "$1 under $way differs"
        files=$(find $way -name "$FOLDER" -prune -o -type f -print | wc -l)
        echo "$1 under $way: the same $files files"
    done
}

trap stop EXIT
start_slurm
check "-o data" cohort "$TOOLS/../levels/studies/thesis.ini" --participants 4
check "-o archive.json --map map.html --graph graph --graph-rollouts 10" \
    archive --initial 20 --generations 2 --batch 10 --rollouts 10
check "-o arena.html --json" arena --quick --seeds 1 --rollouts 8
