#compdef albsc
# Completes albsc's command line in zsh, as the file _albsc on $fpath, or sourced.
_albsc() {
	local -a found
	found=(${(f)"$(${(Q)~words[1]} completion --paths --words -- "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null)"})
	local paths=${found[1]:-files} result=1
	compset -P 1 '--[a-z-]##='
	[[ $paths == none ]] && compset -P '*,'
	found=(${${found[2,-1]}#$IPREFIX})
	compadd -- ${found:#*=} && result=0
	compadd -S '' -- ${(M)found:#*=} && result=0
	case $paths in
	files) _files && result=0 ;;
	folders) _path_files -/ && result=0 ;;
	esac
	return result
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
	_albsc "$@"
else
	(($+functions[compdef])) || { autoload -Uz compinit && compinit -i }
	compdef _albsc albsc
fi
