; after monomorphise, language lcases-ground, source lcases, format 1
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
      (cases (tuple a.1 b.1)
        (row (items (is nothing ()) (is nothing ())) (make Bool false ()))
        (row (items (is coins (bind x.1)) (is coins (bind y.1))) (primitive %int_lt x.1 y.1))
        (row (any)
          (primitive %int_lt
            (cases a.1
              (row (is nothing ()) 0)
              (row (is coins (any)) 1))
            (cases b.1
              (row (is nothing ()) 0)
              (row (is coins (any)) 1))))))))
