; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define down_from (=> Int (type ListOf[]s Int))
    (cases-function @3:5 (subject)
      (row 0 (global empty_l))
      (row (bind n.1)
        (prefix non_empty_l
          (tuple (local n.1) (call (global down_from) (operator - @5:38 (local n.1) 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print) (call (global length) (call (global down_from) 3)))))
