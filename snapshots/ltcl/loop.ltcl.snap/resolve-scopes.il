; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 a.1 b.1 rest.1)
    (block
      (declare println.1 (builtin println))
      (declare a.1 84)
      (declare b.1 60)
      (while (> @4:10 (lookup @4:8 b b.1) 0)
        (block
          (declare rest.1 (% @5:16 (lookup @5:14 a a.1) (lookup @5:18 b b.1)))
          (update (lookup @6:3 a a.1) (lookup @6:7 b b.1))
          (update (lookup @7:3 b b.1) (lookup @7:7 rest rest.1))))
      (call @9:1 (lookup @9:6 println println.1) (lookup @9:14 a a.1)))))
