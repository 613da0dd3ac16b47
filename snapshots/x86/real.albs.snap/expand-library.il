; after expand-library, language albs-expanded, source albs, format 1
(program
  (do (apply (global print/flt) (flt* (int->flt (list-length (read-text))) 1.5)))

  ; library code
  (function print/flt ((value.1 flt)) void
    (block
      (do (write-flt value.1))
      (rtn (write-byte '\x0a')))))
