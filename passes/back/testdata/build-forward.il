-- the object is made first, and the call becomes a jump --
  (layout chain (case end immediate (tag 0)) (case link boxed (tag 1) (record (bytes 16) (at 8 (data chain)))))
  (data chain (case end) (case link (data chain)))
  (function forever () (data chain)
    (blocks
      (point start ()
        (block
-         (let (rest (data chain)) (call forever))
-         (construct chain link rest)))))
+         (let (nothing.1 (data chain)) (long->address 1L))
+         (jump again 0 nothing.1 nothing.1)))
+     (point again ((depth.1 int) (first (data chain)) (hole.1 address))
+       (block
+         (let (nothing.2 (data chain)) (long->address 1L))
+         (let (cell (data chain)) (construct chain link nothing.2))
+         (let (hole.2 address) (element cell 1 8L))
+         (let (depth.2 int) (int+ depth.1 1))
+         (let (outermost.1 bool) (int= depth.1 0))
+         (if outermost.1 (jump outermost.2) (jump inner))))
+     (point outermost.2 () (jump again depth.2 cell hole.2))
+     (point inner ()
+       (block
+         (let (shallow bool) (int< depth.1 67108864))
+         (check shallow (fail "stack overflow: the recursion is too deep"))
+         (do (store field hole.1 0 cell))
+         (jump again depth.2 first hole.2)))))

-- unchanged: there is output between the call and the object --
  (layout chain (case end immediate (tag 0)) (case link boxed (tag 1) (record (bytes 16) (at 8 (data chain)))))
  (data chain (case end) (case link (data chain)))
  (function forever () (data chain)
    (blocks
      (point start ()
        (block
          (let (rest (data chain)) (call forever))
          (do (write-int 1))
          (construct chain link rest)))))
