; after expand-primitives, language lcases-unlinked, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is_fair ((bill.1 long)) bool
    (block
      (check (long+fits bill.1 4L) (fail @6:12 "integer overflow: an Int has 64 bits"))
      (let (share.1 long) (long+ bill.1 4L))
      (if (long> share.1 5L) (long< share.1 50L) false)))

  (function main () bool
    (apply (call wrap_with_io<Bool> (call is_fair 20L))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1)))
