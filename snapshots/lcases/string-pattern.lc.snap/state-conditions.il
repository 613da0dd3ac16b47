; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (lambda (subject.1) (type ListOf[]s Char)
      (cases @2:5 subject.1
        (row (spelled "y") (make Bool true ()))
        (row (any) (make Bool false ())))))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (apply (global is_yes) (text "n")))))
