; after select-operators, language albs-selected, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do (print int (int+ (listLength flt (list-push-back none.1 0.5)) (listLength int (list-of int))))
    ))
