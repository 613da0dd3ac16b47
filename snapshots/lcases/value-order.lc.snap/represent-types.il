; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function tiles ((rooms.1 long)) long
    (block
      (let (side.1 long) 3L)
      (let (area.1 long) (primitive %int_mul @5:20 (primitive %int_mul @5:13 rooms.1 side.1) side.1)
        )
      (primitive %int_mul @2:19 area.1 area.1)))

  (function main () long
    (apply (call wrap_with_io<Int> (call tiles 2L))))

  (function program-start () int
    (block
      (let (result.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (lambda () long x.1)))
