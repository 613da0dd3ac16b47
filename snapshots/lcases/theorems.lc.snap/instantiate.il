; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (define main @14:1 (type []FromIO Char)
    (apply (global wrap_with_io<Char>)
      (apply (global letter<Bool*Int>) (tuple (make Bool true ()) 1))))

  (define letter<Bool*Int> (=> (x Bool Int) Char)
    (lambda (a.1 unused.1) (x Bool Int) (apply (global letter<Bool>) a.1)))

  (define letter<Bool> (=> Bool Char)
    (lambda (unused.1) Bool (char b)))

  ; library code
  (define wrap_with_io<Char> (=> Char (type []FromIO Char))
    (lambda (x.1) Char (apply (built-in %action Char) x.1))))
