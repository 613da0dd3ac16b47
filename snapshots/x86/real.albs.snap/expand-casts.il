; after expand-casts, language albs-converted, source albs, format 1
(program
  (do (print flt (flt* (int->flt (listLength chr (input chr))) 1.5))))
