; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global n int)
  (set-global n 1)

  (function bump ((step.1 int)) int
    (block
      (let (n.1 int) (+ (global n) step.1))
      (rtn n.1)))

  (do (call (builtin print) (call (global bump) 2))))
