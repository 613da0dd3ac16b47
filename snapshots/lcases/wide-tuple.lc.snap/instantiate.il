; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (define row
    (=> Int
      (x Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
        Int Int Int Int Int Int Int Int Int Int))
    (lambda (n.1) Int
      (tuple n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1
        n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1)))

  (define main @5:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (item 2 (apply (global row) 7))))

  ; library code
  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
