; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define down_from (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases @3:5 subject.1
        (row 0 (make (type ListOf[]s Int) empty_l ()))
        (row (bind n.1)
          (make (type ListOf[]s Int) non_empty_l
            (tuple n.1
              (apply (global down_from)
                (apply
                  (proven (global - @5:38 Int Int Int)
                    (by-theorem (claim []Minus[]Has_Type[] Int Int Int)
                      "(Int)Minus(Int)Has_Type(Int)")) n.1 1))))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply
      (proven (global print Int) (by-theorem (claim []Has_String_Repr Int) "(Int)Has_String_Repr"))
      (apply (global length Int) (apply (global down_from) 3)))))
