-- a longer list that is only read has no count, and nor has the borrowed list that lends to it --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function try ((xs (buffer int))) int
    (blocks (point start ()
      (block
-       (retain xs)
-       (let (ys (buffer int)) (start int) (buffer-push-front xs 1 0 7))
+       (let (ys (buffer int)) (start int) (lend-front xs 1 0))
+       (let (slot address) (element ys start 4L))
+       (do (store slot slot 24 7))
        (let (top int) (buffer-get ys start))
-       (release ys)
+       (do (unlend-front ys xs 1 0))
        top))))

-- an owned list keeps its count until the loan ends, and loans end in reverse --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function try ((xs (buffer int))) int
    (blocks (point start ()
      (block
        (retain xs)
-       (let (ys (buffer int)) (first int) (buffer-push-front xs 2 0 7))
+       (let (ys (buffer int)) (first int) (lend-front xs 2 0))
+       (let (slot address) (element ys first 4L))
+       (do (store slot slot 24 7))
        (release xs)
-       (let (zs (buffer int)) (second int) (buffer-push-front ys first 1 8))
+       (let (zs (buffer int)) (second int) (lend-front ys first 1))
+       (let (slot.2 address) (element zs second 4L))
+       (do (store slot slot.2 24 8))
        (let (top int) (buffer-get zs second))
-       (release zs)
+       (do (unlend-front zs ys first 1))
+       (do (unlend-front ys xs 2 0))
+       (release xs)
        top))))

-- unchanged: the callee keeps what it borrows --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function keep ((kept (buffer int))) (buffer int)
    (blocks (point start () (block (retain kept) kept))))
  (function try ((xs (buffer int))) (buffer int)
    (blocks (point start ()
      (block
        (retain xs)
        (let (ys (buffer int)) (start int) (buffer-push-front xs 1 0 7))
        (let (zs (buffer int)) (call keep ys))
        (release ys)
        zs))))

-- unchanged: an owner that is done with its list may add to it in place --
  (slot-layout int (record (bytes 4) (at 0 int)))
  (function try ((xs (buffer int))) int
    (blocks (point start ()
      (block
        (let (ys (buffer int)) (start int) (buffer-push-back xs 0 1 7))
        (let (top int) (buffer-get ys start))
        (release ys)
        top))))
