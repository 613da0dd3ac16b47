-- an object of literals becomes a constant --
+ (constant program-start/buffer (buffer int) (buffer int 4 5))
  (function program-start () int
    (block
-     (let (xs (buffer int)) (buffer int 4 5))
+     (let (xs (buffer int)) (global program-start/buffer))
      (buffer-get xs 1)))

-- so does an object of such objects --
  (data box (case full (buffer int)))
+ (constant get/buffer (buffer int) (buffer int 4))
+ (constant get/full (data box) (construct box full (global get/buffer)))
  (function get () (data box)
-   (block
-     (let (xs (buffer int)) (buffer int 4))
-     (construct box full xs)))
+   (global get/full))

-- unchanged: an item is not known --
  (function one ((n int)) (buffer int) (buffer int n))

-- unchanged: a cell can change, so each must be new --
  (function counter () (cell int) (make-cell 0))

-- unchanged: an immediate is no object --
  (data maybe (case none) (case some int))
  (function one () (data maybe) (construct maybe some 1))
