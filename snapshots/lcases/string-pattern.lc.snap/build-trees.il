; after build-trees, language lcases-decisions, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (lambda (subject.1) (type ListOf[]s Char)
      (decide
        (switch subject.1
          (when non_empty_l payload.1
            (unpack (item.1 item.2) payload.1
              (switch item.1
                (equal (char y)
                  (switch item.2
                    (when empty_l () (jump row.1))
                    (jump row.2)))
                (jump row.2))))
          (jump row.2))
        (point row.1 () (make Bool true ()))
        (point row.2 () (make Bool false ())))))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>) (apply (global is_yes) (text "n"))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (thunk x.1))))
