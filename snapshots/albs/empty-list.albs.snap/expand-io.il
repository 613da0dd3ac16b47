; after expand-io, language albs-streams, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do
    (apply (global print/int)
      (int+ (listLength flt (list-push-back none.1 0.5)) (listLength int (list-of int)))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
