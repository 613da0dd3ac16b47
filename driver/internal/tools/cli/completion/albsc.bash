# Completes albsc's command line in bash.
_albsc() {
	# Bash cuts words at = and :, so join the pieces that no space parts.
	local rest=${COMP_LINE:0:COMP_POINT} words=() word='' piece
	for piece in "${COMP_WORDS[@]:0:COMP_CWORD}"; do
		word+=$piece rest=${rest#*"$piece"}
		[[ $rest == [[:space:]]* ]] && words+=("$word") word=''
	done
	word+=${rest#"${rest%%[![:space:]]*}"}
	word=${word//[\"\'\\]/}

	local paths found
	COMPREPLY=()
	{
		read -r paths
		while read -r found; do COMPREPLY+=("${found#"${word%"$2"}"}"); done
	} < <("${1/#\~/$HOME}" completion --paths --words -- "${words[@]:1}" "$word" 2>/dev/null)

	# Bash offers paths by itself only when there is nothing else.
	if [[ $paths == files && ${#COMPREPLY[@]} -gt 0 ]]; then
		while IFS= read -r found; do
			[[ -d $found ]] && found+=/
			COMPREPLY+=("$(printf %q "$found")")
		done < <(compgen -f -- "$2")
	fi
	{
		[[ $paths == none ]] && compopt +o default
		[[ $paths == folders ]] && compopt +o default -o dirnames
		[[ ${COMPREPLY[0]-} == *= ]] && compopt -o nospace
	} 2>/dev/null # bash 3 has no compopt
	return 0
}
complete -o default -F _albsc albsc
