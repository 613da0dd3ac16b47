-- the seventh integer argument goes through a slot --
- (function last ((a int) (b int) (c int) (d int) (e int) (f int) (g int)) int
-   (blocks (point start () g)))
+ (function last ((a int) (b int) (c int) (d int) (e int) (f int)) int
+   (blocks (point start () (block (let (g int) (unspill 0 int)) g))))
  (function program-start () int
    (blocks (point start ()
-     (call last 1 2 3 4 5 6 7))))
+     (block (spill 0 7) (call last 1 2 3 4 5 6)))))

-- so does the fourth integer result --
- (function four () (tuple int int int int)
-   (blocks (point start () (tuple 1 2 3 4))))
+ (function four () (tuple int int int)
+   (blocks (point start () (block (spill 0 4) (tuple 1 2 3)))))
  (function program-start () int
    (blocks (point start ()
      (block
-       (let (a int) (b int) (c int) (d int) (call four))
+       (let (a int) (b int) (c int) (call four))
+       (let (d int) (unspill 0 int))
        d))))

-- unchanged: a float has registers of its own --
  (function last ((a int) (b int) (c int) (d int) (e int) (f int) (x real)) real
    (blocks (point start () x)))
