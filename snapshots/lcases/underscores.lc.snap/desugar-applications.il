; after desugar-applications, language lcases-untyped, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1)
      (call (lambda (hole.1) (operator > hole.1 25.0))
        (call (lambda (hole.2) (operator * @3:8 hole.2 10.0)) input.1))))

  (define main @5:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_large) 3.0))))
