# Completes albsc's command line in fish.
function __albsc_ask
    set -l words (commandline -opc)
    set -l word (commandline -ct)
    set -l albsc (string replace -r '^~' $HOME -- $words[1])
    type -q $albsc; and $albsc completion --paths --words -- $words[2..] "$word" 2>/dev/null
end

complete -c albsc -f -a '(__albsc_ask)[2..]'
complete -c albsc -n 'contains files (__albsc_ask)[1]' -F
complete -c albsc -n 'contains folders (__albsc_ask)[1]' -a '(__fish_complete_directories)'
