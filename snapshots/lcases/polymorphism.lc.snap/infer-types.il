; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define left (for-all (A) () (=> (x A A) A))
    (lambda (a.1 unused.1) (x A A) a.1))

  (define main @5:1 (type []FromIO (x Char Int))
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) (x Char Int))
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (tuple (apply (global left Char) (char a) (char b)) (apply (global left Int) 1 2)))))
