; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (lambda (subject.1 subject.2)
      (cases @3:6 (tuple subject.1 subject.2)
        (row (items (is true ()) (elements 0)) (text "a lone zero"))
        (row (any) (text "anything else")))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print_line) (call (global reply) (global true) (list 0)))))
