; after infer, language albs-typed, source albs, format 1
(program
  (declare-global none (list flt))
  (set-global none (list-of flt))
  (do
    (print int
      (+ int (listLength flt (+ (list flt) (global none) (list-of flt 0.5)))
        (listLength int (list-of int))))))
