-- each addition waits for its use, and so does one that is made to it --
  (function look ((xs (list int))) int (list-length xs))
  (function try ((xs (list int))) int
    (block
-     (let (p (list int)) (list-push-front xs 1))
-     (let (longer (list int)) (list-push-front p 3))
      (let (q (list int)) (list-push-front xs 2))
      (let (n int) (call look q))
+     (let (p (list int)) (list-push-front xs 1))
+     (let (longer (list int)) (list-push-front p 3))
      (let (m int) (call look longer))
      (int+ m n)))

-- unchanged: the additions are at different ends --
  (function look ((xs (list int))) int (list-length xs))
  (function try ((xs (list int))) int
    (block
      (let (p (list int)) (list-push-front xs 1))
      (let (q (list int)) (list-push-back xs 2))
      (let (n int) (call look q))
      (let (m int) (call look p))
      (int+ m n)))
