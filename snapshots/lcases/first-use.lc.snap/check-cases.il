; after check-cases, language lcases-spelled, source lcases, format 1
(program
  (define any_is (=> (x Int (type ListOf[]s (type ListOf[]s Char))) Bool)
    (lambda (n.1 words.1) (x Int (type ListOf[]s (type ListOf[]s Char)))
      (where
        (define search.1 (=> (type ListOf[]s (type ListOf[]s Char)) Bool)
          (lambda (subject.1) (type ListOf[]s (type ListOf[]s Char))
            (cases subject.1
              (row (is empty_l ()) (make Bool false ()))
              (row (is non_empty_l (bind l.1))
                (if
                  (apply (global = (type ListOf[]s Char) (type ListOf[]s Char)) (item 1 l.1) word.1)
                  (make Bool true ())
                  (apply search.1 (item 2 l.1)))))))
        (define word.1 @10:3 (type ListOf[]s Char)
          (apply (global * @11:9 Int Char (type ListOf[]s Char)) n.1 (char z)))
        (apply search.1 words.1))))

  (define main @13:1 (type []FromIO EmptyVal)
    (apply (global print Bool)
      (apply (global any_is) 2 (list-of (type ListOf[]s Char) (text "z") (text "zz"))))))
