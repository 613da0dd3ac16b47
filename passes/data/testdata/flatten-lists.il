-- a new list is all of a new buffer --
- (function pair () (list int) (list int 4 5))
+ (function pair () (tuple (buffer int) int int)
+   (block
+     (let (buffer (buffer int)) (buffer int 4 5))
+     (tuple buffer 0 2)))

-- dropping items narrows the window --
- (function rest ((xs (list int))) (list int) (list-drop xs 1))
+ (function rest ((xs (tuple (buffer int) int int))) (tuple (buffer int) int int)
+   (block
+     (let (xs-buffer (buffer int)) (xs-start int) (xs-length int) xs)
+     (let (start int) (int+ xs-start 1))
+     (let (length int) (int- xs-length 1))
+     (tuple xs-buffer start length)))

-- a list is taken apart once, and its first item is at its start --
- (function both ((xs (list int))) int
+ (function both ((xs (tuple (buffer int) int int))) int
    (block
-     (let (first int) (list-get xs 0))
-     (let (size int) (list-length xs))
-     (int+ first size)))
+     (let (xs-buffer (buffer int)) (xs-start int) (xs-length int) xs)
+     (let (first int) (buffer-get xs-buffer xs-start))
+     (int+ first xs-length)))

-- the window of a literal is known --
  (function program-start () int
    (block
-     (let (xs (list int)) (list int 4 5))
-     (list-get xs 1)))
+     (let (buffer (buffer int)) (buffer int 4 5))
+     (buffer-get buffer 1)))

-- unchanged: an array is no list --
  (function first ((xs (array int))) int (array-get xs 0))
