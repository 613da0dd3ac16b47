-- each jump makes the test, through a chain of two points --
  (function both ((a bool) (b bool)) int
    (blocks
      (point start () (if a (jump right) (jump wrong)))
-     (point right () (jump inner b))
-     (point wrong () (jump outer false))
-     (point inner ((second bool)) (jump outer second))
-     (point outer ((result bool)) (if result (jump yes) (jump no)))
+     (point right () (if b (jump yes) (jump no)))
+     (point wrong () (if false (jump yes) (jump no)))
      (point yes () 1)
      (point no () 0)))

-- a hint goes with the test --
  (function hinted ((a bool)) int
    (blocks
-     (point start () (jump after a))
-     (point after ((result bool)) (block (let (likely bool) (likely result)) (if likely (jump yes) (jump no))))
+     (point start () (block (let (likely bool) (likely a)) (if likely (jump yes) (jump no))))
      (point yes () 1)
      (point no () 0)))

-- unchanged: the bool is needed again --
  (function again ((a bool)) bool
    (blocks
      (point start () (jump after a))
      (point after ((result bool)) (if result (jump yes) (jump no)))
      (point yes () result)
      (point no () false)))

-- unchanged: the point is the head of a loop --
  (function repeat ((a bool)) int
    (blocks
      (point start () (jump loop a))
      (point loop ((more bool)) (if more (jump yes) (jump no)))
      (point yes () (jump loop false))
      (point no () 0)))
