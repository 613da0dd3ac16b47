; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function light ((lamp-1.1 bool) (lamp-2.1 long)) (tuple bool long)
    (tuple true lamp-2.1))

  (function main () bool
    (apply
      (call wrap_with_io<Bool>
        (block
          (let (item-1.1 bool) (item-2.1 long) (call light false 3L))
          item-1.1))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1)))
