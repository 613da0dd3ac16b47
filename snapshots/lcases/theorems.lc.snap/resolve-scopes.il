; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter (=> Bool Char)
      (function (any) (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter (for-all (A) ((claim []Has_A_Letter A)) (=> (x A Int) Char))
      (function (items (bind a.1) (any)) (call (global letter) (local a.1)))))

  (define main @14:1 (type []FromIO Char)
    (call (global wrap) (call (global letter) (tuple (global true) 1)))))
