; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (or-type Rule () (case rule (=> Int Bool)))

  (define announce (for-all (A) () (=> A (type []FromIO EmptyVal)))
    (lambda (x.1) A
      (apply
        (needs (global print (type ListOf[]s Char)) (claim []Has_String_Repr (type ListOf[]s Char)))
        (apply
          (needs (global + @6:24 (type ListOf[]s Char) A (type ListOf[]s Char))
            (claim []And[]Add_To[] (type ListOf[]s Char) A (type ListOf[]s Char))) (text "now: ")
          x.1))))

  (define main @8:1 (type []FromIO EmptyVal)
    (apply
      (needs (global announce Rule)
        (claim []And[]Add_To[] (type ListOf[]s Char) Rule (type ListOf[]s Char)))
      (make Rule rule (global even)))))
