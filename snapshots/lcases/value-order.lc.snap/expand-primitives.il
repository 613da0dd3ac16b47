; after expand-primitives, language lcases-unlinked, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function tiles ((rooms.1 long)) long
    (block
      (let (side.1 long) 3L)
      (check (long*fits rooms.1 side.1) (fail @5:13 "integer overflow: an Int has 64 bits"))
      (let (operand.1 long) (long* rooms.1 side.1))
      (check (long*fits operand.1 side.1) (fail @5:20 "integer overflow: an Int has 64 bits"))
      (let (area.1 long) (long* operand.1 side.1))
      (check (long*fits area.1 area.1) (fail @2:19 "integer overflow: an Int has 64 bits"))
      (long* area.1 area.1)))

  (function main () long
    (apply (call wrap_with_io<Int> (call tiles 2L))))

  (function program-start () int
    (block
      (let (result.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (lambda () long x.1)))
