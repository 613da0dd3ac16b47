; after parse, language lcases-parsed, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (cases-function @7:5 (subject)
      (row open 0)
      (row shut 3)
      (row open 1)))

  (define main @12:1 (type []FromIO Int)
    (call wrap (call knocks locked))))
