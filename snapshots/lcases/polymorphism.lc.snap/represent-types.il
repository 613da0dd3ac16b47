; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () (tuple int long)
    (apply (call wrap_with_io<Char*Int> (call left<Char> 97 98) (call left<Int> 1L 2L))))

  (function left<Char> ((a.1 int) (unused.1 int)) int
    a.1)

  (function left<Int> ((a.1 long) (unused.1 long)) long
    a.1)

  (function program-start () int
    (block
      (let (result.1 (tuple int long)) (call main))
      0))

  ; library code
  (function wrap_with_io<Char*Int> ((x-1.1 int) (x-2.1 long)) (fn () (tuple int long))
    (lambda () (tuple int long) (tuple x-1.1 x-2.1))))
