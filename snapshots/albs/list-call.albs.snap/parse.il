; after parse, language albs-syntax, source albs, format 1
(program
  (let both (list (fn (int int) int)) (list (builtin +) (builtin *)))
  (do (call (builtin print) (call (builtin leftReduce @3:7) (builtin -) (call both 3 4)))))
