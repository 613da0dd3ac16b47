; after infer, language lcases-typed, source lcases, format 1
(program
  (define swap (for-all (A) () (=> (x A A) (x A A)))
    (lambda (a.1 b.1) (x A A) (tuple b.1 a.1)))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global print_line)
      (item 2
        (apply (global swap (type ListOf[]s Char))
          (list-of Char (item 1 (apply (global swap Char) (char a) (char b)))) (text "c"))))))
