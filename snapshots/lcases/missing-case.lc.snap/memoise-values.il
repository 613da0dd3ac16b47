; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define sign (=> Door (type ListOf[]s Char))
    (lambda (subject.1) Door
      (switch subject.1
        (when open () (text "come in"))
        (when shut () (text "knock"))
        (no-match @7:5))))

  (define main (type []FromIO EmptyVal)
    (thunk (run (apply (global print_line) (apply (global sign) (make Door shut ()))))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1)))))
