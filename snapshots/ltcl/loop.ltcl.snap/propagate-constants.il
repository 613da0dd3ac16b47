; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (a.1 b.1 rest.1)
    (block
      (set a.1 84)
      (set b.1 60)
      (while (> @4:10 b.1 0)
        (block
          (set rest.1 (% @5:16 a.1 b.1))
          (set a.1 b.1)
          (set b.1 rest.1)))
      (call @9:1 (builtin println) a.1))))
