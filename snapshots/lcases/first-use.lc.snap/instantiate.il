; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (define either (=> (x Bool Bool) Bool)
    (lambda (a.1 b.1) (x Bool Bool)
      (where (define y.1 @5:3 Bool (apply (global not) b.1))
        (if (if a.1 y.1 (make Bool false ())) (make Bool true ()) (if b.1 y.1 (make Bool false ())))
        )))

  (define main @8:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>)
      (apply (global either) (make Bool true ()) (make Bool false ()))))

  ; library code
  (define not (=> Bool Bool)
    (lambda (subject.1) Bool
      (cases subject.1
        (row (is true ()) (make Bool false ()))
        (row (is false ()) (make Bool true ())))))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1))))
