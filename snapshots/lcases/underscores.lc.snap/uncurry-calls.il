; after uncurry-calls, language lcases-uncurried, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1) Real
      (let hole.1 (apply (global * @3:8 Real Real Real) input.1 10.0)
        (apply (global > Real Real) hole.1 25.0))))

  (define main @5:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (apply (global is_large) 3.0))))
