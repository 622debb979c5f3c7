# Bash completion for coboo.
# shellcheck shell=bash

# The options come from the command's own help, so they are never out of date.
_coboo_options() {
  "$1" "$2" --help 2>/dev/null | grep -oE '^ +-[^ ]+' | tr -d ' ' | tr , '\n' |
    sed -E 's/^--(M[FTP]|Werror)$/-\1/'
}

_coboo() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local -a how=()
  if ((COMP_CWORD == 1)); then
    how=(-W 'translate check build run config --help --version')
  else
    case $previous in
      --format) how=(-W 'auto fixed free variable') ;;
      --target) how=(-W 'auto gnucobol-1.1 gnucobol-2.2 gnucobol-3.1 gnucobol-3.2 gnucobol-4 portable') ;;
      --output-format) how=(-W 'free fixed') ;;
      --national) how=(-W 'utf16 host') ;;
      --diagnostics) how=(-W 'text json sarif') ;;
      -I | --class-path | --out-dir | --object-dir) how=(-d) ;;
      *) if [[ $word == -* ]]; then how=(-W "$(_coboo_options "$1" "${COMP_WORDS[1]}")"); else how=(-f); fi ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen "${how[@]}" -- "$word")
}

complete -o filenames -F _coboo coboo
