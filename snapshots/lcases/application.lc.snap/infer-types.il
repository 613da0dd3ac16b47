; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (lambda (low.1 high.1) (x Int Int)
      (apply (needs (global < Int Int) (claim []Can_Be_Less_Than[] Int Int)) low.1 high.1)))

  (define main @5:1 (type []FromIO Bool)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (if (apply (global is[]below) 1 2)
        (apply (short-call (Int Int) (global is[]below) 3) 4)
        (make Bool false ())))))
