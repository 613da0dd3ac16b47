-- an item is at its index times the size of a slot, after 24 bytes of header --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function get ((xs (buffer int)) (i int)) int
    (blocks (point start ()
      (block
-       (let (item int) (buffer-get xs i))
+       (let (slot address) (element xs i 4L))
+       (let (item int) (load slot int slot 24))
        item))))

-- an unusual layout is obeyed: slot 2 of 12 bytes, with its int 8 bytes in --
  (slot-layout int (record (bytes 12) (at 8 int)))
  (function third ((xs (buffer int))) int
    (blocks (point start ()
      (block
-       (let (item int) (buffer-get xs 2))
+       (let (item int) (load slot int xs 56))
        item))))

-- setting a cell releases the object that it held --
  (function put ((c (cell (array int))) (new (array int))) (unit)
    (blocks (point start ()
-     (cell-set c new))))
+     (block
+       (let (old (array int)) (load mutable-slot (array int) c 16))
+       (do (store mutable-slot c 16 new))
+       (release-any old)))))

-- unchanged: the buffer is only passed on --
  (function same ((xs (buffer int))) (buffer int) (blocks (point start () xs)))
