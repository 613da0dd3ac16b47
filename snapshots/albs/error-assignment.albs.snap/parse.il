; after parse, language albs-syntax, source albs, format 1
(program
  (define sign ((param n int)) int
    (block
      (declare result int)
      (if (> n 0)
        (block
          (set result 1))
        (block))
      (do (call (builtin print) result))
      (set n 0))))
