; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter (=> Bool Char)
      (lambda (unused.1) (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter (for-all (A) ((claim []Has_A_Letter A)) (=> (x A Int) Char))
      (lambda (a.1 unused.1) (call (global letter) (local a.1)))))

  (define main @14:1 (type []FromIO Char)
    (call (global wrap) (call (global letter) (tuple (global true) 1)))))
