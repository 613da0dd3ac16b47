; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () int
    (block
      (let (result.1 int) (call letter<Bool*Int> true 1L))
      (let (result.2 (fn () int)) (call wrap_with_io<Char> result.1))
      (last-use result.2)
      (call-closure result.2)))

  (function letter<Bool*Int> ((a.1 bool) (unused.1 long)) int
    (call letter<Bool> a.1))

  (function letter<Bool> ((unused.1 bool)) int
    98)

  (function program-start () int
    (block
      (let (result.1 int) (call main))
      0))

  ; library code
  (function wrap_with_io<Char>/lambda ((self.1 (fn () int))) int
    (block
      (open-closure self.1 (x.1 int))
      (dead self.1)
      x.1))

  (function wrap_with_io<Char> ((x.1 int)) (fn () int)
    (make-closure wrap_with_io<Char>/lambda x.1)))
