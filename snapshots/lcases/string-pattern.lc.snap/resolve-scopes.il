; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (cases-function @2:5 (subject)
      (row (spelled "y") (global true))
      (row (any) (global false))))

  (define main @6:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_yes) (text "n")))))
