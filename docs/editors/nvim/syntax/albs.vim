syntax keyword albsKeyword if else rtn
syntax keyword albsType int flt chr bln void
syntax keyword albsConstant true false null
syntax keyword albsFunction print input listLength head tail listGet listAdd leftReduce rightReduce
syntax match albsNumber /\<\d\+\>\(\.\d*\)\?/
syntax region albsString start=/\z(["']\)/ skip=/\\./ end=/\z1\|$/
syntax match albsComment +//.*+

for s:group in ['Keyword', 'Type', 'Constant', 'Function', 'Number', 'String', 'Comment']
  execute 'highlight default link albs' . s:group s:group
endfor
let b:current_syntax = 'albs'
