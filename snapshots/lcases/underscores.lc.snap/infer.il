; after infer, language lcases-typed, source lcases, format 1
(program
  (define is_large @2:1 (=> Int Bool)
    (lambda (input.1) Int
      (apply (lambda (hole.1) Int (apply (global > Int Int) hole.1 25))
        (apply (lambda (hole.2) Int (apply (global * @3:8 Int Int Int) hole.2 10)) input.1))))

  (define main @5:1 (type []FromIO EmptyVal)
    (apply (global print Bool) (apply (global is_large) 3))))
