; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define row
    (=> Int
      (x Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
        Int Int Int Int Int Int Int Int Int Int))
    (lambda (n.1)
      (tuple (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1)
        (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1)
        (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1)
        (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1) (local n.1)
        (local n.1) (local n.1) (local n.1) (local n.1) (local n.1))))

  (define main @5:1 (type []FromIO Int)
    (call (global wrap) (postfix (call (global row) 7) 2nd))))
