; after parse, language lcases-parsed, source lcases, format 1
(program
  (define reply (=> (x Bool (type ListOf[]s Int)) String)
    (cases-function @3:6 (items (subject) (subject))
      (row (items true (elements 0)) (text "a lone zero"))
      (row (any) (text "anything else"))))

  (define main @7:1 IO
    (call print_line (call reply true (list 0)))))
