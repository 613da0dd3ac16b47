; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) 0)
        (row (is shut ()) 3))))

  (define main @12:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (apply (global knocks) (make Door locked ()))))

  ; library code
  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
