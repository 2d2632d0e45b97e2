# Lists the phony targets of the makefiles that it is given, a file at a time. A target is described
# by a comment "# make NAME  words", which indented lines continue, or else by the one above its rule.
function flush(    i, name) {
    if (count)
        printf "%s%s\n", printed++ ? "\n" : "", file
    for (i = 1; i <= count; i++) {
        name = order[i]
        if (!(name in words) && name in joint)
            continue
        printf "  make %-20s %s\n", name == "all" ? "" : name,
            name in words ? words[name] : tolower(substr(above[name], 1, 1)) substr(above[name], 2)
    }
    count = 0
    split("", words)
    split("", noted)
}

function note(name) {
    if (!(name in noted))
        order[++count] = name
    noted[name]
}

FNR == 1 { flush(); file = FILENAME }

/^# +make [a-z][-a-z0-9]*  / || /^# +make   / {
    text = $0
    sub(/^# +make/, "", text)
    last = text ~ /^ [a-z]/ ? $3 : "all"
    sub(/^( [-a-z0-9]+)? +/, "", text)
    gsub(/\$\(BUILD\)/, "build", text)
    words[last] = text
    note(last)
    next
}

last != "" && sub(/^#    +/, "") { words[last] = words[last] sprintf("\n%28s", "") $0; next }
{ last = "" }
sub(/^# /, "") { comment = comment == "" ? $0 : comment " " $0; next }
/^\.PHONY:/ { for (i = 2; i <= NF; i++) note($i); next }
/^[a-z][-a-z0-9]*::/ { joint[substr($1, 1, length($1) - 2)] } # listed where it is described
/^[a-z][-a-z0-9]*:/ { name = $1; sub(/:.*/, "", name); above[name] = comment }
{ comment = "" }
END { flush() }
