; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define score (=> (x Bool Int) Int)
    (lambda (subject.1 subject.2)
      (cases @3:6 (tuple subject.1 subject.2)
        (row (items (is true ()) 0) 1)
        (row (any) 2))))

  (define main @7:1 (type []FromIO Int)
    (call (global wrap) (call (global score) (global true) 0))))
