; after expand-io, language albs-streams, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (block
      (rtn (int* a.1 b.1))))

  (let (triple.1 (fn (int) int))
    (begin
      (let (given.1 int) (int+ 1 2))
      (lambda ((rest.1 int)) int
        (block
          (rtn (apply (global times) given.1 rest.1))))))
  (do (apply (global print/int) (apply triple.1 14)))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
