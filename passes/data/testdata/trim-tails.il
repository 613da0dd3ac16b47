-- a tail is added to twice --
  (function try ((xs (list int))) (list int)
    (block
-     (let (rest (list int)) (list-drop xs 1))
+     (let (part (list int)) (list-drop xs 1))
+     (let (empty (list int)) (list int))
+     (let (rest (list int)) (list-concat part empty))
      (let (left (list int)) (list-push-front rest 1))
      (list-push-front rest 2)))

-- a callee adds to it twice --
  (function try ((ys (list int))) (list int)
    (block
      (let (left (list int)) (list-push-front ys 1))
      (list-push-front ys 2)))
  (function pop ((xs (list int))) (list int)
    (block
-     (let (rest (list int)) (list-drop xs 1))
+     (let (part (list int)) (list-drop xs 1))
+     (let (empty (list int)) (list int))
+     (let (rest (list int)) (list-concat part empty))
      (call try rest)))

-- unchanged: each branch is done with the tail when it adds --
  (function step ((xs (list int)) (high bool)) (list int)
    (block
      (let (rest (list int)) (list-drop xs 1))
      (if high
        (block (let (one (list int)) (list-push-front rest 1)) (list-push-front one 1))
        (list-push-front rest 0))))
