; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define any_is (=> (x Int (type ListOf[]s (type ListOf[]s Char))) Bool)
    (function (items (bind n.1) (bind words.1))
      (where
        (define search.1 (=> (type ListOf[]s (type ListOf[]s Char)) Bool)
          (cases-function @6:7 (subject)
            (row (is empty_l ()) (global false))
            (row (is non_empty_l (bind l.1))
              (operator | (operator = (postfix (local l.1) head) (local word.1))
                (call (local search.1) (postfix (local l.1) tail))))))
        (define word.1 @10:3 (type ListOf[]s Char) (operator * @11:9 (local n.1) (char z)))
        (call (local search.1) (local words.1)))))

  (define main @13:1 (type []FromIO EmptyVal)
    (call (global print) (call (global any_is) 2 (list (text "z") (text "zz"))))))
