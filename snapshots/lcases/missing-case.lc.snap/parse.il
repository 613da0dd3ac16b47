; after parse, language lcases-parsed, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door String)
    (cases-function @7:5 (subject)
      (row open (text "come in"))
      (row shut (text "knock"))
      (row open (text "welcome"))))

  (define main @12:1 IO
    (call print_line (call sign shut))))
