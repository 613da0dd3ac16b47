; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define swap (for-all (A) () (=> (x A A) (x A A)))
    (lambda (a.1 b.1) (tuple (local b.1) (local a.1))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print_line)
      (postfix
        (call (global swap) (list (postfix (call (global swap) (char a) (char b)) 1st)) (text "c"))
        2nd))))
