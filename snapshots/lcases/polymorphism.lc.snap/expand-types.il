; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (define swap (for-all (A) () (=> (x A A) (x A A)))
    (function (items a b) (tuple b a)))

  (define main @7:1 (type []FromIO EmptyVal)
    (call print_line
      (postfix (call swap (list (postfix (call swap (char a) (char b)) 1st)) (text "c")) 2nd))))
