; after link-types, language lcases-instances, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1) Real
      (let hole.1 (apply (built-in %real_mul) input.1 10.0)
        (apply (built-in %real_gt) hole.1 25.0))))

  (define main @5:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>) (apply (global is_large) 3.0)))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1))))
