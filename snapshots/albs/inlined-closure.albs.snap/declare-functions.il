; after declare-functions, language albs-declared, source albs, format 1
(program
  (define scaler ((param factor int)) (fn (int) int)
    (block
      (declare scale (fn (int) int))
      (define scale ((param n int)) int
        (block
          (rtn (* factor n))))
      (rtn scale)))

  (define squares ((param n int)) int
    (block
      (if (== n 0)
        (block
          (rtn 0))
        (block))
      (rtn (+ (call scaler n n) (call squares (- n 1))))))

  (do (call (builtin print) (call squares 3))))
