; after parse, language albs-syntax, source albs, format 1
(program
  (let total int 10)
  (let total int 11)
  (if (> total 5)
    (block
      (let half int (/ total 2 @3:33)))
    (block))
  (do (call (builtin print) (+ half totl))))
