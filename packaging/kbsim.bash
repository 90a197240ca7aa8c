# shellcheck shell=bash
# Bash completion for kbsim. The program itself knows what may come next.

_kbsim() {
    # shellcheck disable=SC2034 # _init_completion sets all four
    local cur prev words cword
    _init_completion -n =: || return

    local program=$1 offered
    __expand_tilde_by_ref program
    mapfile -t offered < <("$program" --complete "${words[@]:1:cword-1}" "$cur" 2>/dev/null)
    if [[ ${offered[0]-} == files ]]; then
        [[ $cur != --*=* ]] || cur=${cur#*=}
        _filedir
        return
    fi
    COMPREPLY=("${offered[@]:1}")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace
}
complete -F _kbsim kbsim
