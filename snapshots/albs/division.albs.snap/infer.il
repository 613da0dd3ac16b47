; after infer, language albs-typed, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (rtn (/ int 60 people.1 @2:37))))

  (do (print int (call (global share) 4)))
  (do (print int (call (global share) 0))))
