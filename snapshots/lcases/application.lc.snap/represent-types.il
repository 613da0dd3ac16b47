; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is[]below ((low.1 long) (high.1 long)) bool
    (primitive %int_lt low.1 high.1))

  (function main () bool
    (apply (call wrap_with_io<Bool> (if (call is[]below 1L 2L) (call is[]below 3L 4L) false))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1)))
