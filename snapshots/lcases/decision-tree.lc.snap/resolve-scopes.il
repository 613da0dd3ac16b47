; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define score (=> (x Bool Int) Int)
    (cases-function @3:6 (items (subject) (subject))
      (row (items (is true ()) 0) 1)
      (row (any) 2)))

  (define main @7:1 (type []FromIO Int)
    (call (global wrap) (call (global score) (global true) 0))))
