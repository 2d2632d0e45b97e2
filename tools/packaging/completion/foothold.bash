# shellcheck shell=bash
# Completion for foothold and foothold-lab, which are asked what may come next.

_foothold() {
    local program=${1/#\~\//$HOME/} word words=() answer
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $word == = ]] || words+=("$word") # bash splits --mode=maze in three
    done
    COMPREPLY=()
    if ! answer=$("$program" --complete "${words[@]}" "$2" 2>/dev/null); then
        compopt -o default
    elif [[ -n $answer ]]; then
        mapfile -t COMPREPLY < <(cut -f1 <<<"$answer")
    fi
}

complete -F _foothold foothold foothold-lab
