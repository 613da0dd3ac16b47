; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (cases-function @3:6 (items (subject) (subject))
      (row (items (is true ()) (elements 0)) (text "a lone zero"))
      (row (any) (text "anything else"))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print_line) (call (global reply) (global true) (list 0)))))
