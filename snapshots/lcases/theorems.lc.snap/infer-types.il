; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter (=> Bool Char)
      (lambda (unused.1) Bool (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter (for-all (A) ((claim []Has_A_Letter A)) (=> (x A Int) Char))
      (lambda (a.1 unused.1) (x A Int)
        (apply (needs (global letter A) (claim []Has_A_Letter A)) a.1))))

  (define main @14:1 (type []FromIO Char)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Char)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (apply (needs (global letter (x Bool Int)) (claim []Has_A_Letter (x Bool Int)))
        (tuple (make Bool true ()) 1)))))
