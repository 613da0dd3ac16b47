; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter (=> Bool Char)
      (function (any) (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter (for-all (A) ((claim []Has_A_Letter A)) (=> (x A Int) Char))
      (function (items a (any)) (call letter a))))

  (define main @14:1 (type []FromIO Char)
    (call wrap (call letter (tuple true 1)))))
