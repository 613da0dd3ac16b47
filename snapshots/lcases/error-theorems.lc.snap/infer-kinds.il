; after infer-kinds, language lcases-kinded, source lcases, format 1
(program
  (or-type Rule () (case rule (=> Int Bool)))

  (define announce (for-all (A) () (=> A IO))
    (function x (call print (operator + @6:24 (text "now: ") x))))

  (define main @8:1 IO
    (call announce (prefix rule even))))
