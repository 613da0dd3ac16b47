-- an object of the same case keeps the header --
  (layout box
    (case full boxed (tag 0) (record (bytes 16) (at 8 (cell int))))
    (case flat boxed (tag 1) (record (bytes 16) (at 8 real)))
    (case wide boxed (tag 2) (record (bytes 24) (at 8 real) (at 16 real))))
  (data box (case full (cell int)) (case flat real) (case wide real real))
  (function change ((b (data box)) (next (cell int))) (data box)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full)) (else (jump other))))
      (point other () b)
      (point full ()
-       (block (dismantle b full () (inner)) (construct box full next)))))
+       (block (let (unshared bool) (is-unshared b)) (if unshared (jump unshared) (jump shared))))
+     (point unshared () (block (release inner) (jump reusing b)))
+     (point shared () (block (do (release-shared b)) (let (fresh address) (allocate 2 0 1)) (jump reusing fresh)))
+     (point reusing ((cell address)) (block (do (store field cell 8 next)) cell))))

-- a field that is kept gets a count if the old object is shared --
  (layout box
    (case full boxed (tag 0) (record (bytes 16) (at 8 (cell int))))
    (case flat boxed (tag 1) (record (bytes 16) (at 8 real)))
    (case wide boxed (tag 2) (record (bytes 24) (at 8 real) (at 16 real))))
  (data box (case full (cell int)) (case flat real) (case wide real real))
  (function change ((b (data box)) (next (cell int))) (data box)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full)) (else (jump other))))
      (point other () b)
      (point full ()
-       (block (release next) (dismantle b full (inner) ()) (construct box full inner)))))
+       (block (release next) (let (unshared bool) (is-unshared b)) (if unshared (jump unshared) (jump shared))))
+     (point unshared () (jump reusing b))
+     (point shared ()
+       (block (do (release-shared b)) (retain inner) (let (fresh address) (allocate 2 0 1)) (jump reusing fresh)))
+     (point reusing ((cell address)) (block (do (store field cell 8 inner)) cell))))

-- another case of the same size gets a new header --
  (layout box
    (case full boxed (tag 0) (record (bytes 16) (at 8 (cell int))))
    (case flat boxed (tag 1) (record (bytes 16) (at 8 real)))
    (case wide boxed (tag 2) (record (bytes 24) (at 8 real) (at 16 real))))
  (data box (case full (cell int)) (case flat real) (case wide real real))
  (function change ((b (data box)) (x real)) (data box)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full)) (else (jump other))))
      (point other () b)
      (point full ()
-       (block (dismantle b full () (inner)) (construct box flat x)))))
+       (block (let (unshared bool) (is-unshared b)) (if unshared (jump unshared) (jump shared))))
+     (point unshared () (block (release inner) (do (set-header b 2 1 0)) (jump reusing b)))
+     (point shared () (block (do (release-shared b)) (let (fresh address) (allocate 2 1 0)) (jump reusing fresh)))
+     (point reusing ((cell address)) (block (do (store field cell 8 x)) cell))))

-- unchanged: the new object is larger --
  (layout box
    (case full boxed (tag 0) (record (bytes 16) (at 8 (cell int))))
    (case flat boxed (tag 1) (record (bytes 16) (at 8 real)))
    (case wide boxed (tag 2) (record (bytes 24) (at 8 real) (at 16 real))))
  (data box (case full (cell int)) (case flat real) (case wide real real))
  (function change ((b (data box)) (x real)) (data box)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full)) (else (jump other))))
      (point other () b)
      (point full ()
        (block (dismantle b full () (inner)) (construct box wide x x)))))

-- unchanged: a release comes between --
  (layout box
    (case full boxed (tag 0) (record (bytes 16) (at 8 (cell int))))
    (case flat boxed (tag 1) (record (bytes 16) (at 8 real)))
    (case wide boxed (tag 2) (record (bytes 24) (at 8 real) (at 16 real))))
  (data box (case full (cell int)) (case flat real) (case wide real real))
  (function change ((b (data box)) (next (cell int))) (data box)
    (blocks
      (point start () (match b (case full ((inner (cell int))) (jump full)) (else (jump other))))
      (point other () b)
      (point full ()
        (block (dismantle b full (inner) ()) (release inner) (construct box full next)))))
