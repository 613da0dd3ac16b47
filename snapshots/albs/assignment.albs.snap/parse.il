; after parse, language albs-syntax, source albs, format 1
(program
  (define describe ((param n int)) void
    (block
      (declare sign chr)
      (if (== n 0)
        (block
          (rtn void))
        (if (< n 0)
          (block
            (set sign '-'))
          (block
            (set sign '+'))))
      (do (call (builtin print) sign))))

  (do (call describe -4)))
