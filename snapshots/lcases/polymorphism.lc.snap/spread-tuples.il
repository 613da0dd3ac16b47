; after spread-tuples, language lcases-spread, source lcases, format 1
(program
  (define main (type []FromIO (x Char Int))
    (thunk
      (run
        (apply (global wrap_with_io<Char*Int>) (apply (global left<Char>) (char a) (char b))
          (apply (global left<Int>) 1 2)))))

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
    (lambda (x-1.1 x-2.1) (x Char Int) (thunk (tuple x-1.1 x-2.1)))))
