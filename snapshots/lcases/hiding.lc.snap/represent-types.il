; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))

  (function max' () (data Char)
    (once max' @6:1 (data Char) () (construct Char wizard)))

  (function main () (data EmptyVal)
    (call do_nothing))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val)))
