; after expand-library, language albs-expanded, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do
    (apply (global print/int)
      (int+ (list-length (list-push-back none.1 0.5)) (list-length (list-of int)))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
