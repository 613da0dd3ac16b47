; after parse, language lcases-parsed, source lcases, format 1
(program
  (define score (=> (x Bool Int) Int)
    (cases-function @3:6 (items (subject) (subject))
      (row (items true 0) 1)
      (row (any) 2)))

  (define main @7:1 (type []FromIO Int)
    (call wrap (call score true 0))))
