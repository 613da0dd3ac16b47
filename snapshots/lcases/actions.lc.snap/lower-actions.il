; after lower-actions, language lcases-patterns, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (let action.1 (apply (global wrap_with_io<String>) (text "a"))
      (thunk
        (let letter.1 (run action.1)
          (let done.1 (run (apply (global print_string) letter.1))
            (run (global do_nothing)))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<String> (=> (type ListOf[]s Char) (type []FromIO (type ListOf[]s Char)))
    (lambda (x.1) (type ListOf[]s Char) (thunk x.1)))

  (define print_string (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put s.1))))

  (define do_nothing (type []FromIO EmptyVal)
    (thunk (make EmptyVal empty_val ()))))
