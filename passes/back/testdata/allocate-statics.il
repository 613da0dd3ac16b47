-- a constant becomes its count, its tag and its fields --
  (layout point (case at boxed (tag 0) (record (bytes 16) (at 8 int) (at 12 int))))
  (data point (case at int int))
- (constant home (data point) (construct point at 3 4))
+ (static home 268435456 0 3 4)
  (function get () (data point)
    (blocks (point start ()
-     (global home))))
+     (address-of home))))

-- an unusual layout is obeyed: another tag, the fields swapped, and gaps --
  (layout point (case at boxed (tag 9) (record (bytes 32) (at 20 int) (at 12 int))))
  (data point (case at int int))
- (constant home (data point) (construct point at 3 4))
+ (static home 268435456 9 0 4 0 3 0 0)

-- an unusual layout is obeyed: a small long that is boxed is an object --
  (layout number (case whole boxed (tag 0) (record (bytes 16) (at 8 long))))
  (data number (case whole long))
- (constant five (data number) (construct number whole 5L))
+ (static five 268435456 0 5L)

-- a global is reached by its address --
  (global total int)
  (function get () int
    (blocks (point start ()
-     (global total))))
+     (block
+       (let (place address) (address-of total))
+       (load global int place 0)))))

-- program-end releases what a global holds --
  (global kept (cell int))
+ (function program-end () (unit)
+   (blocks (point start ()
+     (block
+       (let (place address) (address-of kept))
+       (let (kept (cell int)) (load global (cell int) place 0))
+       (do (release-any kept))
+       (unit)))))

-- unchanged: an object that is built at run time --
  (function box ((n int)) (cell int) (blocks (point start () (make-cell n))))

-- a function gives up a name that is kept for a fast path --
- (function albsc.allocate () int
+ (function own-albsc.allocate () int
    (blocks (point start ()
-     (call albsc.allocate))))
+     (call own-albsc.allocate))))

-- the slot of a spill takes no name that a global has --
  (global spill.0.int real)
+ (global spill.0.int~ int mutable)
  (function get () int
    (blocks (point start ()
-     (unspill 0 int))))
+     (block
+       (let (place address) (address-of spill.0.int~))
+       (load global int place 0)))))
