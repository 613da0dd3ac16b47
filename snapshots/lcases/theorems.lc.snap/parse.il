; after parse, language lcases-parsed, source lcases, format 1
(program
  (proposition []Has_A_Sound (T) sound (=> T String))

  (theorem () (claim []Has_A_Sound Bool)
    (define sound ()
      (function (any) (text "click"))))

  (theorem ((claim []Has_A_Sound A)) (claim []Has_A_Sound (type Possibly[] A))
    (define sound ()
      (cases-function @12:11 (subject)
        (row (is the_value x) (call sound x))
        (row no_value (text "silence")))))

  (define main @16:1 IO
    (call print_line (call sound (prefix the_value true)))))
