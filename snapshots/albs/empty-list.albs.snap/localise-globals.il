; after localise-globals, language albs-uncurried, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do (print int (listLength flt none.1))))
