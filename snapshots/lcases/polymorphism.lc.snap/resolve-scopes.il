; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define swap (for-all (A) () (=> (x A A) (x A A)))
    (function (items (bind a.1) (bind b.1)) (tuple (local b.1) (local a.1))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print_line)
      (postfix
        (call (global swap) (list (postfix (call (global swap) (char a) (char b)) 1st)) (text "c"))
        2nd))))
