-- a tail is shrunk before it is stored --
  (function keep ((xs (list int))) (list (list int))
    (block
      (let (rest (list int)) (list-drop xs 1))
+     (let (empty (list int)) (list int))
+     (let (shrunk (list int)) (list-concat rest empty))
-     (list (list int) rest)))
+     (list (list int) shrunk)))

-- unchanged: no list of that type is ever narrowed --
  (function keep ((xs (list int))) (list (list int)) (list (list int) xs))

-- unchanged: a literal fills its buffer --
  (function rest ((xs (list int))) (list int) (list-drop xs 1))
  (function keep () (list (list int))
    (block
      (let (one (list int)) (list int 1))
      (list (list int) one)))
