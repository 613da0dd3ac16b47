-- a parameter becomes one for each part --
- (function second ((p (tuple int int))) int
-   (block (let (a int) (b int) p) b))
+ (function second ((p-1 int) (p-2 int)) int p-2)
  (function program-start () int
-   (block
-     (let (p (tuple int int)) (tuple 4 5))
-     (call second p)))
+   (call second 4 5))

-- so does a field, and a unit has no parts --
- (data shape (case dot (tuple int int) (unit)))
+ (data shape (case dot int int))

-- and so does a global --
- (global home (tuple int bool))
- (function move ((p (tuple int bool))) (unit) (set-global home p))
+ (global home-1 int)
+ (global home-2 bool)
+ (function move ((p-1 int) (p-2 bool)) (unit)
+   (block
+     (do (set-global home-1 p-1))
+     (set-global home-2 p-2)))

-- unchanged: a function may give several values --
  (function pair () (tuple int int) (tuple 4 5))
  (function program-start () int
    (block
      (let (a int) (b int) (call pair))
      b))
