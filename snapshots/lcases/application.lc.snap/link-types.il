; after link-types, language lcases-instances, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (lambda (low.1 high.1) (x Int Int) (apply (built-in %int_lt) low.1 high.1)))

  (define main @5:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>)
      (if (apply (global is[]below) 1 2) (apply (global is[]below) 3 4) (make Bool false ()))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1))))
