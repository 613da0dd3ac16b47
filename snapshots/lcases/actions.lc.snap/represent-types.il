; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () (data EmptyVal)
    (block
      (let (action.1 (fn () (data String))) (call wrap_with_io<String> (string "a")))
      (let (letter.1 (data String)) (apply action.1))
      (let (done.1 (data EmptyVal)) (apply (call print_string letter.1)))
      (call do_nothing)))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function wrap_with_io<String> ((x.1 (data String))) (fn () (data String))
    (lambda () (data String) x.1))

  (function print_string ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal) (primitive %put s.1)))

  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val)))
