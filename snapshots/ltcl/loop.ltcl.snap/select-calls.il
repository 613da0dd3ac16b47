; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let a.1 b.1
      (loop (a.2 b.2) (84 60)
        (block
          (let test.1 (> @4:10 b.2 0))
          (if test.1
            (block
              (let rest.1 (% @5:16 a.2 b.2))
              (again b.2 rest.1))
            (values a.2 b.2)))))
    (call-builtin println a.1)
    null))
