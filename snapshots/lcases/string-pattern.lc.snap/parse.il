; after parse, language lcases-parsed, source lcases, format 1
(program
  (define is_yes (=> String Bool)
    (cases-function @2:5 (subject)
      (row (spelled "y") true)
      (row (any) false)))

  (define main @6:1 (type []FromIO Bool)
    (call wrap (call is_yes (text "n")))))
