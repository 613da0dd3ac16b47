; after uncurry-calls, language lcases-uncurried, source lcases, format 1
(program
  (define is_large @2:1 (=> Int Bool)
    (lambda (input.1) Int
      (let hole.1
        (let hole.2 input.1
          (apply (global * @3:8 Int Int Int) hole.2 10))
        (apply (global > Int Int) hole.1 25))))

  (define main @5:1 (type []FromIO EmptyVal)
    (apply (global print Bool) (apply (global is_large) 3))))
