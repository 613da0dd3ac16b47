; after expand-nicknames, language lcases-unabbreviated, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (cases-function @2:5 (subject)
      (row (spelled "y") true)
      (row (any) false)))

  (define main @6:1 (type []FromIO Bool)
    (call wrap (call is_yes (text "n")))))
