; after desugar-underscores, language lcases-filled, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (operator o> (lambda (hole.1) (operator * @3:8 hole.1 10.0))
      (lambda (hole.2) (operator > hole.2 25.0))))

  (define main @5:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_large) 3.0))))
