-- output is a call of C, which takes a byte as an int --
  (function put ((c byte)) (unit)
    (blocks (point start ()
-     (write-byte c))))
+     (block
+       (let (widened int) (byte->int c))
+       (albsc_write_byte widened)))))

-- a check is a branch, and its message a format --
  (function guard ((ok bool) (n int)) int
    (blocks
-     (point start () (block (check ok (fail @3:7 "{} is over 100%" n)) n))))
+     (point start () (if ok (jump passed) (jump failed)))
+     (point failed () (abort @3:7 "%i is over 100%%" n))
+     (point passed () n)))

-- unchanged: arithmetic needs no runtime --
  (function half ((n int)) int (blocks (point start () (int/ n 2))))
