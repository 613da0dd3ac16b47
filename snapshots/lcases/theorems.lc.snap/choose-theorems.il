; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (proposition []Has_A_Letter (T) letter (=> T Char))

  (theorem () (claim []Has_A_Letter Bool)
    (define letter (=> Bool Char)
      (lambda (unused.1) Bool (char b))))

  (theorem ((claim []Has_A_Letter A)) (claim []Has_A_Letter (x A Int))
    (define letter (for-all (A) ((claim []Has_A_Letter A)) (=> (x A Int) Char))
      (lambda (a.1 unused.1) (x A Int)
        (apply (proven (global letter A) (assumed (claim []Has_A_Letter A))) a.1))))

  (define main @14:1 (type []FromIO Char)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Char)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper"))
      (apply
        (proven (global letter (x Bool Int))
          (by-theorem (claim []Has_A_Letter (x Bool Int))
            "(A)Has_A_Letter => (A x Int)Has_A_Letter"
            Bool)) (tuple (make Bool true ()) 1)))))
