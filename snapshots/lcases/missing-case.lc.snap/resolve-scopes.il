; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (cases-function @7:5 (subject)
      (row (is open ()) 0)
      (row (is shut ()) 3)
      (row (is open ()) 1)))

  (define main @12:1 (type []FromIO Int)
    (call (global wrap) (call (global knocks) (global locked)))))
