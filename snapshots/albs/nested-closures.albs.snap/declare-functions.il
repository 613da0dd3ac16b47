; after declare-functions, language albs-declared, source albs, format 1
(program
  (define sum
    ((param a int) (param b int) (param c int) (param d int) (param e int) (param f int)
     (param g int) (param h int)) (fn (int) (fn (int) int))
    (block
      (declare middle (fn (int) (fn (int) int)))
      (define middle ((param i int)) (fn (int) int)
        (block
          (declare inner (fn (int) int))
          (define inner ((param j int)) int
            (block
              (rtn (+ (+ (+ (+ (+ (+ (+ (+ (+ a b) c) d) e) f) g) h) i) j))))
          (rtn inner)))
      (rtn middle)))

  (do
    (call (builtin print)
      (call (builtin listGet @9:7) (list sum sum) (call (builtin listLength) (builtin input)) 1 2 3
        4 5 6 7 8 9 10))))
