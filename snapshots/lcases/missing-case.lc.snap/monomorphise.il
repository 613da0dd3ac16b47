; after monomorphise, language lcases-ground, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) (text "come in"))
        (row (is shut ()) (text "knock")))))

  (define main @12:1 (type []FromIO EmptyVal)
    (apply (global print_line) (apply (global sign) (make Door shut ()))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1)))))
