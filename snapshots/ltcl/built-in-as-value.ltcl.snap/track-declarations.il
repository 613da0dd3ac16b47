; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 twice.1)
    (block
      (set println.1 (builtin println))
      (set twice.1
        (lambda (action.1 x.1)
          (block
            (call @2:24 action.1 x.1)
            (call @2:39 action.1 x.1))))
      (call @3:1 twice.1 println.1 (string "echo")))))
