; after expand-switches, language lcases-branching, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (lambda (subject.1) (type ListOf[]s Char)
      (join
        (switch subject.1
          (case non_empty_l (item.1 item.2)
            (if (primitive %char_eq item.1 (char y))
              (switch item.2
                (case empty_l () (make Bool true ()))
                (jump row.1))
              (jump row.1)))
          (jump row.1))
        (point row.1 () (make Bool false ())))))

  (define main (type []FromIO Bool)
    (thunk (run (apply (global wrap_with_io<Bool>) (apply (global is_yes) (text "n"))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (thunk x.1))))
