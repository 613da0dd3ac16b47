; after link-types, language lcases-instances, source lcases, format 1
(program
  (define tiles (=> Int Int)
    (lambda (rooms.1) Int
      (where
        (define area.1 @4:3 Int
          (apply (built-in %int_mul @5:20) (apply (built-in %int_mul @5:13) rooms.1 side.1) side.1))
        (define side.1 Int 3)
        (apply (built-in %int_mul @2:19) area.1 area.1))))

  (define main @7:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (apply (global tiles) 2)))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
