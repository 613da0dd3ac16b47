; after parse, language albs-syntax, source albs, format 1
(program
  (define ends
    ((param a int) (param b int) (param c int) (param d int) (param e int) (param f int)
     (param g int)) int
    (block
      (rtn (+ a g))))

  (do (call (builtin print) (call ends 1 2 3 4 5 6 7))))
