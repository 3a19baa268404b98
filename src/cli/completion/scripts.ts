/**
 * Each script asks `netkeel complete -- WORD…`, so a saved one still fits after an upgrade. That makes the answer's form
 * lasting: a line with "files", "directories" or "words", and then a line for each word, with its description after a tab.
 */

const BASH = `_netkeel() {
  local line=\${COMP_LINE:0:COMP_POINT} kind word words
  # COMP_WORDS is cut at each colon and equals sign. The dot keeps an empty last word.
  IFS=$' \\t' read -a words <<<"$line."
  words[-1]=\${words[-1]%.}
  COMPREPLY=()
  {
    read -r kind
    while IFS=$'\\t' read -r word _; do COMPREPLY+=("$(printf %q "$word")"); done
  } < <(netkeel complete -- "\${words[@]:1}" 2>/dev/null)
  case $kind in
    files) compopt -o default ;;
    directories) compopt -o dirnames ;;
  esac
}
complete -F _netkeel netkeel
`;

const ZSH = `#compdef netkeel
_netkeel() {
  local -a lines=("\${(@f)$(netkeel complete -- "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}" 2>/dev/null)}")
  compset -P 1 '--*='
  case $lines[1] in
    files) _files ;;
    directories) _files -/ ;;
    words)
      lines=("\${(@)\${(@)lines[2,-1]//:/\\\\:}/$'\\t'/:}")
      _describe netkeel lines
      ;;
  esac
}
if [[ $funcstack[1] == _netkeel ]]; then _netkeel "$@"; else compdef _netkeel netkeel; fi
`;

const FISH = `function __netkeel_complete
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l lines (netkeel complete -- $words[2..] "$typed" 2>/dev/null)
    set -l flag (string match --regex -- '^--[^=]+=' "$typed")
    set -l value (string replace --regex -- '^--[^=]+=' '' "$typed")
    switch "$lines[1]"
        case files
            set lines (__fish_complete_path "$value")
        case directories
            set lines (__fish_complete_directories "$value" '')
        case '*'
            set lines $lines[2..]
    end
    string join \\n -- "$flag"$lines
end
complete --command netkeel --no-files --arguments '(__netkeel_complete)'
`;

export const SCRIPTS = { bash: BASH, zsh: ZSH, fish: FISH };
