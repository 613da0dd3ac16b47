-- an item in front of the recursive call goes behind what is done --
  (function down ((n int)) (list int)
+   (block
+     (let (done (list int)) (list int))
+     (call down/onto n done 0)))
+ (function down/onto ((n int) (done.1 (list int)) (depth.1 int)) (list int)
    (block
      (let (stop bool) (int= n 0))
      (if stop
-       (list int)
+       done.1
        (block
          (let (less int) (int- n 1))
-         (let (rest (list int)) (call down less))
-         (list-push-front rest n)))))
+         (let (shallow bool) (int< depth.1 67108864))
+         (check shallow (fail "stack overflow: the recursion is too deep"))
+         (let (done.2 (list int)) (list-push-back done.1 n))
+         (let (depth.2 int) (int+ depth.1 1))
+         (call down/onto less done.2 depth.2)))))
  (function program-start () int
    (block
      (let (xs (list int)) (call down 3))
      (list-get xs 0)))

-- unchanged: the item goes at the back --
  (function up ((n int)) (list int)
    (block
      (let (rest (list int)) (call up n))
      (list-push-back rest n)))

-- unchanged: the result is used twice --
  (function double () (list int)
    (block
      (let (rest (list int)) (call double))
      (list-concat rest rest)))

-- unchanged: the tail call of an unknown function would stop being one --
  (function down ((stop bool) (finish (fn () (list int)))) (list int)
    (if stop
      (apply finish)
      (block
        (let (rest (list int)) (call down true finish))
        (list-push-front rest 1))))
