; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () (tuple int long)
    (block
      (let (result.1 int) (call left<Char> 97 98))
      (let (result.2 long) (call left<Int> 1L 2L))
      (let (result.3 (fn () (tuple int long))) (call wrap_with_io<Char*Int> result.1 result.2))
      (last-use result.3)
      (call-closure result.3)))

  (function left<Char> ((a.1 int) (unused.1 int)) int
    a.1)

  (function left<Int> ((a.1 long) (unused.1 long)) long
    a.1)

  (function program-start () int
    (block
      (let (result-1.1 int) (result-2.1 long) (call main))
      0))

  ; library code
  (function wrap_with_io<Char*Int>/lambda ((self.1 (fn () (tuple int long)))) (tuple int long)
    (block
      (open-closure self.1 (x-1.1 int) (x-2.1 long))
      (dead self.1)
      (tuple x-1.1 x-2.1)))

  (function wrap_with_io<Char*Int> ((x-1.1 int) (x-2.1 long)) (fn () (tuple int long))
    (make-closure wrap_with_io<Char*Int>/lambda x-1.1 x-2.1)))
