; after localise-globals, language albs-uncurried, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do
    (print int
      (+ int (listLength flt (+ (list flt) none.1 (list-of flt 0.5))) (listLength int (list-of int))
        ))))
