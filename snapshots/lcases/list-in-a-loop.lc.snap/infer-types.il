; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define down_from (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases @3:5 subject.1
        (row 0 (make (type ListOf[]s Int) empty_l ()))
        (row (bind n.1)
          (make (type ListOf[]s Int) non_empty_l
            (tuple n.1
              (apply (global down_from)
                (apply (needs (global - @5:38 Int Int Int) (claim []Minus[]Has_Type[] Int Int Int))
                  n.1 1))))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (needs (global print Int) (claim []Has_String_Repr Int))
      (apply (global length Int) (apply (global down_from) 3)))))
