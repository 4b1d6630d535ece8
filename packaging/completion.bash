#!/usr/bin/env bash
# Bash completion for chalkgl. The subcommands and options come from the command's own --help.

_chalkgl() {
    local command=$1 word=$2 previous=$3 choices
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$command" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\).*/\1/p')"
    elif [[ $previous == --visibility ]]; then
        choices="zbuffer backface abuffer scanline painter bsp warnock octree raycast hidden-line"
    elif [[ $word == -* ]]; then
        choices=$("$command" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -o '^  -[^ ]*' | grep -o -e '--[a-z-]*')
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}

complete -o default -F _chalkgl chalkgl
