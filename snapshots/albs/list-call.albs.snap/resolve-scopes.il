; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global both (list (fn (int int) int)))
  (set-global both (list (builtin +) (builtin *)))
  (do (call (builtin print) (call (builtin leftReduce @3:7) (builtin -) (call (global both) 3 4)))))
