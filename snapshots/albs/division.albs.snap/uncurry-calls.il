; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (rtn (/ int 60 people.1 @2:37))))

  (do (print int (apply (global share) 4)))
  (do (print int (apply (global share) 0))))
