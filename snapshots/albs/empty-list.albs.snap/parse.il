; after parse, language albs-syntax, source albs, format 1
(program
  (let none (list flt) (list))
  (do (call (builtin print) (call (builtin listLength) none))))
