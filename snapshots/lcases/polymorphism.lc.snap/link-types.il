; after link-types, language lcases-instances, source lcases, format 1
(program
  (define main @5:1 (type []FromIO (x Char Int))
    (apply (global wrap_with_io<Char*Int>)
      (tuple (apply (global left<Char>) (char a) (char b)) (apply (global left<Int>) 1 2))))

  (define left<Char> (=> (x Char Char) Char)
    (lambda (a.1 unused.1) (x Char Char) a.1))

  (define left<Int> (=> (x Int Int) Int)
    (lambda (a.1 unused.1) (x Int Int) a.1))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Char*Int> (=> (x Char Int) (type []FromIO (x Char Int)))
    (lambda (x.1) (x Char Int) (apply (built-in %action (x Char Int)) x.1))))
