; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (lambda (subject.1)
      (cases @2:5 subject.1
        (row (spelled "y") (global true))
        (row (any) (global false)))))

  (define main @6:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_yes) (text "n")))))
