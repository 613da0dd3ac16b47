-- the twin adds each piece in its turn, and keeps its frames --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function ruler ((n int) (leaf (data L))) (data L)
    (block
      (let (stop bool) (int= n 0))
      (if stop leaf
        (block
          (let (less int) (int- n 1))
-         (let (left (data L)) (call ruler less leaf))
+         (let (empty (data L)) (construct L nil))
+         (let (left (data L)) (call ruler/onto less leaf empty))
          (do (write-int n))
          (let (right (data L)) (call ruler less leaf))
          (let (marked (data L)) (construct L cons n right))
-         (call append left marked)))))
+         (call L/reverse-onto left marked)))))
+ (function ruler/onto ((n int) (leaf (data L)) (done.1 (data L))) (data L)
+   (block
+     (let (stop bool) (int= n 0))
+     (if stop
+       (block (let (done.2 (data L)) (call L/reverse-onto leaf done.1)) done.2)
+       (block
+         (let (less int) (int- n 1))
+         (let (done.3 (data L)) (call ruler/onto less leaf done.1))
+         (do (write-int n))
+         (let (done.4 (data L)) (construct L cons n done.3))
+         (let (done.5 (data L)) (call ruler/onto less leaf done.4))
+         done.5))))
+ (function L/reverse-onto ((front (data L)) (back (data L))) (data L)
+   (match front
+     (case nil () back)
+     (case cons ((item int) (rest (data L)))
+       (block (let (longer (data L)) (construct L cons item back)) (call L/reverse-onto rest longer)))))
  (function show ((xs (data L))) int
    (match xs
      (case nil () 0)
      (case cons ((item int) (rest (data L))) (block (do (write-int item)) (call show rest)))))
  (function program-start () int
    (block
      (let (none (data L)) (construct L nil))
      (let (eight (data L)) (construct L cons 8 none))
      (let (leaf (data L)) (construct L cons 9 eight))
      (let (xs (data L)) (call ruler 3 leaf))
      (call show xs)))

-- a call that runs before its turn makes a list of its own --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function swapped () (data L)
    (block
      (let (right (data L)) (call swapped))
-     (let (left (data L)) (call swapped))
-     (call append left right)))
+     (let (empty (data L)) (construct L nil))
+     (let (left (data L)) (call swapped/onto empty))
+     (call L/reverse-onto left right)))
+ (function swapped/onto ((done.1 (data L))) (data L)
+   (block
+     (let (right (data L)) (call swapped))
+     (let (done.2 (data L)) (call swapped/onto done.1))
+     (let (done.3 (data L)) (call L/reverse-onto right done.2))
+     done.3))
+ (function L/reverse-onto ((front (data L)) (back (data L))) (data L)
+   (match front
+     (case nil () back)
+     (case cons ((item int) (rest (data L)))
+       (block (let (longer (data L)) (construct L cons item back)) (call L/reverse-onto rest longer)))))

-- unchanged: the result is on the right, where it is not walked --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function cycle ((a (data L))) (data L)
    (block
      (let (rest (data L)) (call cycle a))
      (call append a rest)))
