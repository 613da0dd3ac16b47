; after expand-primitives, language lcases-unlinked, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function score ((subject.1 bool) (subject.2 long)) long
    (join (if subject.1 (if (long= subject.2 0L) 1L (jump row.1)) (jump row.1))
      (point row.1 () 2L)))

  (function main () long
    (apply (call wrap_with_io<Int> (call score true 0L))))

  (function program-start () int
    (block
      (let (result.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (lambda () long x.1)))
