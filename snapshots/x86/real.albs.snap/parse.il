; after parse, language albs-syntax, source albs, format 1
(program
  (do (call (builtin print) (* (cast flt (call (builtin listLength) (builtin input))) 1.5))))
