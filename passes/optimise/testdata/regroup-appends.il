-- a chain is joined from the right, after the output between its links --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function three ((a (data L)) (b (data L)) (c (data L))) (data L)
    (block
-     (let (ab (data L)) (call append a b))
      (do (write-int 1))
-     (call append ab c)))
+     (let (joined (data L)) (call append b c))
+     (call append a joined)))

-- a list that is built on the spot is not walked --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function marked ((a (data L))) (data L)
-   (block
-     (let (none (data L)) (construct L nil))
-     (let (one (data L)) (construct L cons 7 none))
-     (call append one a)))
+   (construct L cons 7 a))

-- unchanged: the inner list is needed again --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons item joined)))))
  (function twice ((a (data L)) (b (data L))) (data L)
    (block
      (let (ab (data L)) (call append a b))
      (call append ab ab)))

-- unchanged: the function only looks like an append --
  (data L (case nil) (case cons int (data L)))
  (function append ((front (data L)) (back (data L))) (data L)
    (match front
      (case nil () back)
      (case cons ((item int) (rest (data L)))
        (block (let (joined (data L)) (call append rest back)) (construct L cons 0 joined)))))
  (function three ((a (data L)) (b (data L)) (c (data L))) (data L)
    (block
      (let (ab (data L)) (call append a b))
      (call append ab c)))
