; after select-operators, language albs-selected, source albs, format 1
(program
  (do (print flt (flt* (convert int flt (listLength chr (input chr))) 1.5))))
