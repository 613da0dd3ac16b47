; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Door (case open) (case shut) (case locked))

  (function knocks ((subject.1 (data Door))) long
    (match subject.1
      (case open () 0L)
      (case shut () 3L)
      (else (fail @7:5 "no case matches the value"))))

  (function main () long
    (block
      (let (locked.1 (data Door)) (construct Door locked))
      (let (result.1 long) (call knocks locked.1))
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
