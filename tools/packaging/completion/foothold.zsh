#compdef foothold foothold-lab
# Completion for foothold and foothold-lab, which are asked what may come next.

local answer program=${(Q)words[1]/#\~\//$HOME/}
local -a candidates before=("${(@)words[2,CURRENT-1]}")
compset -P 1 '--*=' && before+=(${IPREFIX%=})
if answer=$($program --complete "${before[@]}" "$PREFIX" 2>/dev/null); then
    candidates=(${(f)answer})
    candidates=(${candidates%$'\t'})
    candidates=(${candidates/$'\t'/:})
    _describe argument candidates
else
    _files
fi
