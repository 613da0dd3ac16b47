; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (cases-function @3:6 (items (subject) (subject))
      (row (items true (elements 0)) (text "a lone zero"))
      (row (any) (text "anything else"))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call print_line (call reply true (list 0)))))
