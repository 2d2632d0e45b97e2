# Completion for foothold and foothold-lab, which are asked what may come next.

function __foothold_complete
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l option (string match -r -- '^--[^=]+=' "$typed")
    if set -q option[1]
        set -a words (string trim -r -c = -- $option)
        set typed (string replace -- $option '' "$typed")
    end
    set -l answer ($words[1] --complete $words[2..] "$typed" 2>/dev/null)
    or set answer (__fish_complete_path "$typed")
    printf '%s\n' "$option"$answer
end

complete -c PROGRAM -f -a '(__foothold_complete)'
