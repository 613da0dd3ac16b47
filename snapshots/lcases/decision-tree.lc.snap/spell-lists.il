; after spell-lists, language lcases-spelled, source lcases, format 1
(program
  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (lambda (subject.1 subject.2) (x Bool (type ListOf[]s Int))
      (cases @3:6 (tuple subject.1 subject.2)
        (row (items (is true ()) (is non_empty_l (items 0 (is empty_l ())))) (text "a lone zero"))
        (row (any) (text "anything else")))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global print_line) (apply (global reply) (make Bool true ()) (list-of Int 0)))))
