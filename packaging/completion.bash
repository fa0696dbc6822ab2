# shellcheck shell=bash
# Completion for the five C commands. Options come from --help, so they are never stale.
_gsearch_complete() {
    local command=$1 word=$2 before=$3 choices=
    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word == = ]] && word=
    case $before in
    --match) choices='whole prefix suffix infix' ;;
    --syntax) choices=$("$command" --syntax '' 2>&1 | sed 's/.*; use //; s/,//g; s/ or / /') ;;
    --color) choices='auto always never' ;;
    --format) choices='words counts text hunspell' ;;
    --encoding) choices=$(iconv -l | tr -d /) ;;
    -r | --rules)
        choices=$(compgen -f -- "$word"; gidx rules | cut -d' ' -f1)
        choices+=' none'
        [[ ${command##*/} == gjoin ]] || choices+=' stored'
        ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("$command" --help | grep -oE -- '--[a-z][a-z-]+' | sort -u)
        elif [[ ${command##*/} == gidx && $COMP_CWORD -eq 1 ]]; then
            choices='build add remove dump info verify learn rules'
        elif [[ ${command##*/} == gidx && $before == rules ]]; then
            choices="$(gidx rules | cut -d' ' -f1) stored"
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _gsearch_complete gidx gsearch gdist gspell gjoin
