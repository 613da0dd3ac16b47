syntax keyword ltclKeyword var def call if else while
syntax keyword ltclFunction println createArray arrayInsert arrayLookup
syntax match ltclNumber /\<\d\+\>/
syntax region ltclString start=/"/ end=/"/
syntax match ltclComment /::.*/
syntax region ltclComment start=/:\\\?\$/ end=/\%$/
syntax sync fromstart

for s:group in ['Keyword', 'Function', 'Number', 'String', 'Comment']
  execute 'highlight default link ltcl' . s:group s:group
endfor
let b:current_syntax = 'ltcl'
