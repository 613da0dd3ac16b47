; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define main (type []FromIO EmptyVal)
    (thunk
      (run
        (apply (global print_line)
          (item 2
            (apply (global swap<String>)
              (list-of Char (item 1 (apply (global swap<Char>) (char a) (char b)))) (text "c")))))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define swap<String>
    (=> (x (type ListOf[]s Char) (type ListOf[]s Char))
      (x (type ListOf[]s Char) (type ListOf[]s Char)))
    (lambda (a.1 b.1) (x (type ListOf[]s Char) (type ListOf[]s Char)) (tuple b.1 a.1)))

  (define swap<Char> (=> (x Char Char) (x Char Char))
    (lambda (a.1 b.1) (x Char Char) (tuple b.1 a.1))))
