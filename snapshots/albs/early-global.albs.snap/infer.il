; after infer, language albs-typed, source albs, format 1
(program
  (do (print int (call (global peek) false)))
  (declare-global limit int @3:5)
  (set-global limit 3)
  (do (print int (call (global peek) true)))

  (function peek ((really.1 bln)) int
    (block
      (if really.1
        (block
          (rtn (global limit)))
        (block))
      (rtn 0))))
