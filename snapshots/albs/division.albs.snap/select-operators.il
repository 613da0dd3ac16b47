; after select-operators, language albs-selected, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (rtn
        (begin
          (check (int!= people.1 0) (fail @2:37 "division by zero: {} / 0" 60))
          (int/ 60 people.1)))))

  (do (print int (apply (global share) 4)))
  (do (print int (apply (global share) 0))))
