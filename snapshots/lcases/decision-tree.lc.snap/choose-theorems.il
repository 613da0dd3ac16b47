; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define score (=> (x Bool Int) Int)
    (lambda (subject.1 subject.2) (x Bool Int)
      (cases @3:6 (tuple subject.1 subject.2)
        (row (items (is true ()) 0) 1)
        (row (any) 2))))

  (define main @7:1 (type []FromIO Int)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper")) (apply (global score) (make Bool true ()) 0))))
