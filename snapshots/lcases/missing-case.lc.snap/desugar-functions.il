; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (lambda (subject.1)
      (cases @7:5 subject.1
        (row (is open ()) (text "come in"))
        (row (is shut ()) (text "knock"))
        (row (is open ()) (text "welcome")))))

  (define main @12:1 (type []FromIO EmptyVal)
    (call (global print_line) (call (global sign) (global shut)))))
