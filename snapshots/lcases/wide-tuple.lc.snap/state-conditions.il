; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define row
    (=> Int
      (x Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
        Int Int Int Int Int Int Int Int Int Int))
    (lambda (n.1) Int
      (tuple n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1
        n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1)))

  (define main @5:1 (type []FromIO Int)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
      (get tuple 2nd (apply (global row) 7)))))
