-- each type gets the cheapest release that it allows --
  (layout maybe (case none immediate (tag 0)) (case some boxed (tag 1) (record (bytes 16) (at 8 real))))
  (data maybe (case none) (case some real))
  (function drop ((m (data maybe)) (f (fn () int)) (text (buffer byte))) int
    (blocks (point start ()
      (block
-       (release m)
-       (release f)
-       (release text)
+       (do (release-any m))
+       (do (release-object f))
+       (do (release-flat text))
        0))))

-- an unusual layout is obeyed: a long that is boxed is never an immediate --
  (layout number (case whole boxed (tag 0) (record (bytes 16) (at 8 long))))
  (data number (case whole long))
  (function share ((n (data number))) (data number)
    (blocks (point start ()
      (block
-       (retain n)
+       (do (retain-object n))
        n))))

-- a dismantle frees an unshared cell, of the size that the layout gives --
  (layout box (case full boxed (tag 0) (record (bytes 40) (at 8 (cell int)))))
  (data box (case full (cell int)))
  (function open ((b (data box))) (cell int)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full))))
      (point full ()
-       (block (dismantle b full (inner) ()) inner))))
+       (block
+         (let (unshared bool) (is-unshared b))
+         (if unshared (jump unshared) (jump shared))))
+     (point unshared () (block (do (free-cell b 5)) (jump dismantled)))
+     (point shared () (block (do (release-shared b)) (do (retain-object inner)) (jump dismantled)))
+     (point dismantled () inner)))

-- unchanged: no count changes --
  (function same ((c (cell int))) (cell int) (blocks (point start () c)))
