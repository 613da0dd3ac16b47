; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1) Real
      (apply (lambda (hole.1) Real (apply (global > Real Real) hole.1 25.0))
        (apply (lambda (hole.2) Real (apply (global * @3:8 Real Real Real) hole.2 10.0)) input.1))))

  (define main @5:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (apply (global is_large) 3.0))))
