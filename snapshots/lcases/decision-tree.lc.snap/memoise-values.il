; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define reply (=> (x Bool (type ListOf[]s Int)) (type ListOf[]s Char))
    (lambda (subject.1 subject.2) (x Bool (type ListOf[]s Int))
      (join
        (switch subject.1
          (when true ()
            (switch subject.2
              (when non_empty_l payload.1
                (unpack (item.1 item.2) payload.1
                  (switch item.1
                    (equal 0
                      (switch item.2
                        (when empty_l () (text "a lone zero"))
                        (jump row.1)))
                    (jump row.1))))
              (jump row.1)))
          (jump row.1))
        (point row.1 () (text "anything else")))))

  (define main (type []FromIO EmptyVal)
    (thunk
      (run (apply (global print_line) (apply (global reply) (make Bool true ()) (list-of Int 0))))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1)))))
