# Fish completion for matchtop, which is asked for the choices.
function __matchtop_choices
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l program (string replace -r '^~/' $HOME/ -- $words[1])
    set -e words[1]
    set -l answer ($program __complete $words "$typed" 2>/dev/null)
    string join \n -- $answer[2..-1]
    test "$answer[1]" = files; or return
    set -l option (string match -r -- '^--[^=]*=' "$typed")
    # A command that fish does not know gets the names of files.
    set -l files (complete -C "__matchtop_no_command "(string replace -r -- '^--[^=]*=' '' "$typed"))
    string join \n -- "$option"$files
end
complete -c matchtop -f -a '(__matchtop_choices)'
