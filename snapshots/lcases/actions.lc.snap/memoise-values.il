; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define cheer (=> Int (type []FromIO EmptyVal))
    (lambda (subject.1) Int
      (switch subject.1
        (equal 0 (apply (global print_line) (text "hooray")))
        (let action.1 (apply (global print_line) (text "hip"))
          (thunk
            (let done.1 (run action.1)
              (let left.1
                (run (apply (global wrap_with_io<Int>) (primitive %int_sub @5:37 subject.1 1)))
                (run (apply (global cheer) left.1)))))))))

  (define main (type []FromIO EmptyVal)
    (thunk (run (apply (global cheer) 2))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (thunk x.1))))
