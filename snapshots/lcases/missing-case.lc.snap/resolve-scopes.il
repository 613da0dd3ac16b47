; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (cases-function @7:5 (subject)
      (row (is open ()) (text "come in"))
      (row (is shut ()) (text "knock"))
      (row (is open ()) (text "welcome"))))

  (define main @12:1 (type []FromIO EmptyVal)
    (call (global print_line) (call (global sign) (global shut)))))
