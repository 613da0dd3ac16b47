; after build-trees, language lcases-decisions, source lcases, format 1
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
      (decide
        (switch a.1
          (when nothing ()
            (switch b.1
              (when nothing () (jump row.1))
              (jump row.2)))
          (when coins x.1
            (switch b.1
              (when coins y.1 (jump row.3 x.1 y.1))
              (jump row.2)))
          ())
        (point row.1 () (make Bool false ()))
        (point row.3 (x.2 y.2) (primitive %int_lt x.2 y.2))
        (point row.2 ()
          (primitive %int_lt
            (decide
              (switch a.1
                (when nothing () (jump row.4))
                (when coins payload.1 (jump row.5))
                ())
              (point row.4 () 0)
              (point row.5 () 1))
            (decide
              (switch b.1
                (when nothing () (jump row.6))
                (when coins payload.2 (jump row.7))
                ())
              (point row.6 () 0)
              (point row.7 () 1))))))))
