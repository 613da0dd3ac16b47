; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (define any_is (=> (x Int (type ListOf[]s (type ListOf[]s Char))) Bool)
    (where
      (function (items n words) (call search words))
      (define search (=> (type ListOf[]s (type ListOf[]s Char)) Bool)
        (cases-function @6:7 (subject)
          (row empty_l false)
          (row (is non_empty_l l)
            (operator | (operator = (postfix l head) word) (call search (postfix l tail))))))
      (define word @10:3 (type ListOf[]s Char)
        (operator * @11:9 n (char z)))))

  (define main @13:1 (type []FromIO EmptyVal)
    (call print (call any_is 2 (list (text "z") (text "zz"))))))
