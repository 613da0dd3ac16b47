; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases @3:5 subject.1
        (row 0 (list-of Int))
        (row (bind n.1)
          (apply
            (proven (global + @5:29 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
              (by-theorem
                (claim []And[]Add_To[] (type ListOf[]s Int) (type ListOf[]s Int)
                  (type ListOf[]s Int))
                ("(ListOf(A)s)And(ListOf(A)s)Add_To(ListOf" "(A)s)")
                Int))
            (apply
              (proven
                (global + @5:23 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
                (by-theorem
                  (claim []And[]Add_To[] (type ListOf[]s Int) (type ListOf[]s Int)
                    (type ListOf[]s Int))
                  ("(ListOf(A)s)And(ListOf(A)s)Add_To(ListOf" "(A)s)")
                  Int))
              (apply (global ruler)
                (apply
                  (proven (global - @5:18 Int Int Int)
                    (by-theorem (claim []Minus[]Has_Type[] Int Int Int)
                      "(Int)Minus(Int)Has_Type(Int)")) n.1 1)) (list-of Int n.1))
            (apply (global ruler)
              (apply
                (proven (global - @5:39 Int Int Int)
                  (by-theorem (claim []Minus[]Has_Type[] Int Int Int)
                    "(Int)Minus(Int)Has_Type(Int)")) n.1 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply
      (proven (global print Int) (by-theorem (claim []Has_String_Repr Int) "(Int)Has_String_Repr"))
      (apply (global length Int) (apply (global ruler) 3)))))
