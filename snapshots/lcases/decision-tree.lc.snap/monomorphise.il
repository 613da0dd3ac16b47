; after monomorphise, language lcases-ground, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (lambda (subject.1 subject.2) (x Bool (type ListOf[]s Int))
      (cases (tuple subject.1 subject.2)
        (row (items (is true ()) (is non_empty_l (items 0 (is empty_l ())))) (text "a lone zero"))
        (row (any) (text "anything else")))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global print_line) (apply (global reply) (make Bool true ()) (list-of Int 0))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1)))))
