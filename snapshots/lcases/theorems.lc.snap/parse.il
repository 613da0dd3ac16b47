; after parse, language lcases-parsed, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter ()
      (function (any) (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter ()
      (function (items a (any)) (call letter a))))

  (define main @14:1 (type []FromIO Char)
    (call wrap (call letter (tuple true 1)))))
