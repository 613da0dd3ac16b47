; after compile-cases, language lcases-trees, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>)
      (apply (global less<Prize>) (make Prize coins 2) (make Prize coins 10))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (thunk x.1)))

  (define less<Prize> (=> (x Prize Prize) Bool)
    (lambda (a.1 b.1) (x Prize Prize)
      (join
        (switch a.1
          (when nothing ()
            (switch b.1
              (when nothing () (make Bool false ()))
              (jump row.1)))
          (when coins x.1
            (switch b.1
              (when coins y.1 (primitive %int_lt x.1 y.1))
              (jump row.1)))
          ())
        (point row.1 ()
          (primitive %int_lt
            (switch a.1
              (when nothing () 0)
              (when coins payload.1 1)
              ())
            (switch b.1
              (when nothing () 0)
              (when coins payload.2 1)
              ())))))))
