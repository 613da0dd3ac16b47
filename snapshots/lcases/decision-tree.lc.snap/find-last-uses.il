; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function score ((subject.1 bool) (subject.2 long)) long
    (join
      (if subject.1
        (block
          (let (equal.1 bool) (long= subject.2 0L))
          (if equal.1 1L (jump row.1)))
        (jump row.1))
      (point row.1 () 2L)))

  (function main () long
    (block
      (let (result.1 long) (call score true 0L))
      (let (result.2 (fn () long)) (call wrap_with_io<Int> result.1))
      (last-use result.2)
      (call-closure result.2)))

  (function program-start () int
    (block
      (let (result.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Int>/lambda ((self.1 (fn () long))) long
    (block
      (open-closure self.1 (x.1 long))
      (dead self.1)
      x.1))

  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (make-closure wrap_with_io<Int>/lambda x.1)))
