syntax match albscKeyword /(\@1<=[^ ()";]\+/
syntax match albscIdentifier /[^ ()";]\+\.\d\+\ze\([ )]\|$\)/
syntax match albscNumber /[ (]\@1<=[-$@]*\d[^ ()";]*/
syntax region albscString start=/"/ skip=/\\./ end=/"\|$/
syntax match albscComment /;.*/

for s:group in ['Keyword', 'Identifier', 'Number', 'String', 'Comment']
  execute 'highlight default link albsc' . s:group s:group
endfor
let b:current_syntax = 'albsc-il'
