; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (cases-function @7:5 (subject)
      (row open (text "come in"))
      (row shut (text "knock"))
      (row open (text "welcome"))))

  (define main @12:1 (type []FromIO EmptyVal)
    (call print_line (call sign shut))))
