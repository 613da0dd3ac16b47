syntax keyword lcasesKeyword cases where tuple_type or_type type_nickname type_proposition type_theorem
syntax keyword lcasesConstant true false
syntax match lcasesKeyword /^\s*\(values\?\|equivalent\|proof\)\s*$/
syntax match lcasesFunction /^\s*\l\(\w\|()\)*\ze\s\+:/
syntax match lcasesType /\<\u\w*/
syntax match lcasesNumber /\<\d\+\(\.\d\+\)\?\([eE][-+]\?\d\+\)\?\>/
syntax region lcasesString start=/\z(["']\)/ skip=/\\./ end=/\z1\|$/
syntax match lcasesComment +//.*+

for s:group in ['Keyword', 'Type', 'Constant', 'Function', 'Number', 'String', 'Comment']
  execute 'highlight default link lcases' . s:group s:group
endfor
let b:current_syntax = 'lcases'
