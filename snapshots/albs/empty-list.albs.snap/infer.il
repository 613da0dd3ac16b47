; after infer, language albs-typed, source albs, format 1
(program
  (declare-global none (list flt))
  (set-global none (list-of flt))
  (do (print int (listLength flt (global none)))))
