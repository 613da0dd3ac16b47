; after link-types, language lcases-instances, source lcases, format 1
(program
  (define main @2:1 (type []FromIO EmptyVal)
    (sequence
      (apply (global wrap_with_io<String>) (text "a"))
      (then uses
        (lambda (letter.1) (type ListOf[]s Char)
          (sequence
            (apply (global print_string) letter.1)
            (then (global do_nothing)))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<String> (=> (type ListOf[]s Char) (type []FromIO (type ListOf[]s Char)))
    (lambda (x.1) (type ListOf[]s Char) (apply (built-in %action (type ListOf[]s Char)) x.1)))

  (define print_string (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char)
      (apply (built-in %action EmptyVal) (apply (built-in %put) s.1))))

  (define do_nothing (type []FromIO EmptyVal)
    (apply (built-in %action EmptyVal) (make EmptyVal empty_val ()))))
