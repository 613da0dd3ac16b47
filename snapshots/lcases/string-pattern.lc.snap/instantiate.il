; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (define is_yes (=> (type ListOf[]s Char) Bool)
    (lambda (subject.1) (type ListOf[]s Char)
      (cases subject.1
        (row (is non_empty_l (items (char y) (is empty_l ()))) (make Bool true ()))
        (row (any) (make Bool false ())))))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>) (apply (global is_yes) (text "n"))))

  ; library code
  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1))))
