; after parse, language albs-syntax, source albs, format 1
(program
  (do (call (builtin print) (call peek false)))
  (let limit int @3:5 3)
  (do (call (builtin print) (call peek true)))

  (define peek ((param really bln)) int
    (block
      (if really
        (block
          (rtn limit))
        (block))
      (rtn 0))))
