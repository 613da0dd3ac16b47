; after infer, language lcases-typed, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) (text "come in"))
        (row (is shut ()) (text "knock"))
        (row (is open ()) (text "welcome")))))

  (define main @12:1 (type []FromIO EmptyVal)
    (apply (global print_line) (apply (global sign) (make Door shut ())))))
