; after find-known-calls, language known-calls, source albs, format 1
; What is read from a slot must outlive a write to that slot, wherever the write hides.
(program
  (data box (case empty) (case full (list int) (data box)))
  (global kept (data box) mutable)
  (function make ((n.1 int)) (data box)
    (construct box full (list int n.1) (construct box full (list int (int+ n.1 1)) (construct box empty))))
  (function show ((b.1 (data box))) (unit)
    (match b.1
      (case empty () (write-byte 10b))
      (case full ((xs.1 (list int)) (rest.1 (data box)))
        (block (do (write-int (list-get xs.1 0))) (call show rest.1)))))
  (function clear-then-show ((c.1 (cell (data box))) (b.1 (data box)) (n.1 int)) (unit)
    (if (int= n.1 0)
      (block (do (cell-set c.1 (construct box empty))) (call show b.1))
      (call clear-then-show c.1 b.1 (int- n.1 1))))
  (function program-start () int
    (block
      (let (one.1 int) (int+ (argument-count) 1))
      (let (c.1 (cell (data box))) (make-cell (call make one.1)))
      (do (call clear-then-show c.1 (cell-get c.1) 2)) ; out: 12
      (do (set-global kept (call make (int+ one.1 2))))
      (do (match (global kept)
        (case full ((xs.1 (list int)) (rest.1 (data box)))
          (block
            (do (if (int= one.1 1) (set-global kept (construct box empty)) (unit)))
            (call show rest.1))) ; out: 4
        (else (unit))))
      (do (cell-set c.1 (call make (int+ one.1 4))))
      (let (first.1 (data box)) (cell-get c.1))
      (do (join (jump loop.1 0)
        (point loop.1 ((i.1 int))
          (if (int= i.1 2)
            (unit)
            (block
              (do (call show first.1)) ; out: 56
              (do (cell-set c.1 (call make i.1))) ; out: 56
              (jump loop.1 (int+ i.1 1)))))))
      (let (outer.1 (cell (cell (data box)))) (make-cell (make-cell (call make (int+ one.1 6)))))
      (let (inner.1 (data box)) (cell-get (cell-get outer.1)))
      (do (call show inner.1)) ; out: 78
      0)))
