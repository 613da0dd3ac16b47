-- an object is allocated, and its fields stored --
- (layout point (case at boxed (tag 0) (record (bytes 16) (at 8 int) (at 12 int))))
- (data point (case at int int))
- (function home () (data point)
-   (blocks (point start () (construct point at 3 4))))
+ (function home () address
+   (blocks (point start ()
+     (block
+       (let (result address) (allocate 2 0 0))
+       (do (store field result 8 3))
+       (do (store field result 12 4))
+       result))))

-- an unusual layout is obeyed: a boxed long, with another tag and padding --
- (layout number (case whole boxed (tag 9) (record (bytes 32) (at 24 long))))
- (data number (case whole long))
- (function five () (data number)
-   (blocks (point start () (construct number whole 5L))))
+ (function five () address
+   (blocks (point start ()
+     (block
+       (let (result address) (allocate 4 9 0))
+       (do (store field result 24 5L))
+       result))))

-- an immediate is twice its tag plus one --
- (layout light (case off immediate (tag 0)) (case on immediate (tag 20)))
- (data light (case off) (case on))
- (function lit () (data light) (blocks (point start () (construct light on))))
+ (function lit () address (blocks (point start () (long->address 41L))))

-- the lowest bit tells the one immediate from the one object --
- (layout maybe (case none immediate (tag 0)) (case some boxed (tag 1) (record (bytes 16) (at 8 real))))
- (data maybe (case none) (case some real))
- (function get ((m (data maybe))) real
+ (function get ((m address)) real
    (blocks
      (point start ()
-       (match m (case none () (jump none)) (case some ((x real)) (jump some))))
+       (block
+         (let (word long) (address->long m))
+         (let (key int) (long->int word))
+         (let (low-bit int) (int-and key 1))
+         (let (is-immediate bool) (int!= low-bit 0))
+         (if is-immediate (jump none) (jump open-some))))
+     (point open-some () (block (let (x real) (load field real m 8)) (jump some)))
      (point none () 0.0)
      (point some () x)))

-- an unusual layout is obeyed: objects are told apart by the tags that it gives --
- (layout size
-   (case exact boxed (tag 700) (record (bytes 16) (at 8 long)))
-   (case rough boxed (tag 3) (record (bytes 16) (at 8 real))))
- (data size (case exact long) (case rough real))
- (function get ((s (data size))) long
+ (function get ((s address)) long
    (blocks
      (point start ()
-       (match s (case exact ((n long)) (jump exact)) (else (jump else))))
+       (block
+         (let (header int) (load tag int s 4))
+         (let (tag int) (int-and header 65535))
+         (switch tag (when 700 (jump open-exact)) (else (jump else)))))
+     (point open-exact () (block (let (n long) (load field long s 8)) (jump exact)))
      (point exact () n)
      (point else () 0L)))

-- calling a closure loads its code, and passes it the closure --
- (function at-four ((f (fn (int) int))) int
-   (blocks (point start () (call-closure f 4))))
+ (function at-four ((f address)) int
+   (blocks (point start ()
+     (block
+       (let (code address) (load field address f 8))
+       (call-address int code f 4)))))

-- unchanged: scalars are words already --
  (function twice ((n int)) int (blocks (point start () (int+ n n))))

-- a point that a needless else leads to stays if a later point jumps to it --
- (layout one (case only immediate (tag 0)))
- (data one (case only))
- (function f ((x (data one))) int
+ (function f ((x address)) int
    (blocks
-     (point start () (match x (case only () (jump known)) (else (jump last))))
-     (point last () 0)
-     (point known () (jump last))))
+     (point start () (jump known))
+     (point known () (jump last))
+     (point last () 0)))
