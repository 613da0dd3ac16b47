; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (block
    (let a.1 84)
    (let b.1 60)
    (while (> @4:10 b.1 0)
      (block
        (let rest.1 (% @5:16 a.1 b.1))
        (set a.1 b.1)
        (set b.1 rest.1)))
    (call @9:1 (builtin println) a.1)))
