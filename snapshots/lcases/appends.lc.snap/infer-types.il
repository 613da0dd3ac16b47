; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases @3:5 subject.1
        (row 0 (list-of Int))
        (row (bind n.1)
          (apply
            (needs (global + @5:29 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
              (claim []And[]Add_To[] (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
              )
            (apply
              (needs (global + @5:23 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
                (claim []And[]Add_To[] (type ListOf[]s Int) (type ListOf[]s Int)
                  (type ListOf[]s Int)))
              (apply (global ruler)
                (apply (needs (global - @5:18 Int Int Int) (claim []Minus[]Has_Type[] Int Int Int))
                  n.1 1)) (list-of Int n.1))
            (apply (global ruler)
              (apply (needs (global - @5:39 Int Int Int) (claim []Minus[]Has_Type[] Int Int Int))
                n.1 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (needs (global print Int) (claim []Has_String_Repr Int))
      (apply (global length Int) (apply (global ruler) 3)))))
