-- the slot goes back once the longer list is released --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function try ((xs (buffer int))) (buffer int)
    (blocks (point start ()
      (block
+       (let (count int) (bounds long) (mark-buffer xs))
        (retain xs)
        (let (ys (buffer int)) (start int) (buffer-push-front xs 1 0 7))
        (release ys)
+       (do (reclaim xs count bounds true))
        xs))))

-- unchanged: an older owner goes, so the count would prove nothing --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function try ((xs (buffer int)) (other (buffer int))) (buffer int)
    (blocks (point start ()
      (block
        (retain xs)
        (let (ys (buffer int)) (start int) (buffer-push-front xs 1 0 7))
        (release other)
        (release ys)
        xs))))

-- unchanged: any call might overwrite an older owner --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (global best (buffer int) mutable)
  (function try ((xs (buffer int))) (buffer int)
    (blocks (point start ()
      (block
        (retain xs)
        (let (ys (buffer int)) (start int) (buffer-push-front xs 1 0 7))
        (release ys)
        xs))))
