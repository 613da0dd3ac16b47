; after remove-statements, language core, source albs, format 1
(program
  (function ring () (unit)
    (call print/int 1))

  (function program-start () int
    (block
      (do (call call-each/<{:void}> (list (fn () (unit)) (function-ref ring) (function-ref ring)) 0)
        )
      0))

  ; library code
  (function call-each/<{:void}> ((fs.1 (list (fn () (unit)))) (i.1 int)) (unit)
    (if (int>= i.1 (list-length fs.1))
      (unit)
      (if (int>= (int+ i.1 1) (list-length fs.1))
        (apply (list-get fs.1 i.1))
        (block
          (do (apply (list-get fs.1 i.1)))
          (call call-each/<{:void}> fs.1 (int+ i.1 1))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
