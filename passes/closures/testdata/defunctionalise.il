-- closures become a variant, where one captures a cell --
+ (data closure (case peek (cell int)))
- (function peek ((self (fn () int))) int
-   (block
-     (open-closure self (total (cell int)))
-     (cell-get total)))
+ (function peek ((self (data closure))) int
+   (match self
+     (case peek ((total (cell int))) (cell-get total))
+     (else (fail "a closure has reached the wrong code"))))
  (function program-start () int
    (block
      (let (total (cell int)) (make-cell 7))
-     (let (f (fn () int)) (make-closure peek total))
-     (call-closure f)))
+     (let (f (data closure)) (construct closure peek total))
+     (match f (case peek ((captured (cell int))) (call peek f)))))

-- only the type of a closure that is passed on after its call becomes a variant --
+ (data closure (case zero))
- (function zero ((self (fn () int))) int 0)
+ (function zero ((self (data closure))) int 0)
  (function yes ((self (fn () bool))) bool true)
- (function repeat ((f (fn () int))) int
+ (function repeat ((f (data closure))) int
    (block
-     (let (n int) (call-closure f))
+     (let (n int) (match f (case zero () (call zero f))))
      (let (g (fn () bool)) (make-closure yes))
      (let (done bool) (call-closure g))
      (if done n (call repeat f))))
  (function program-start () int
    (block
-     (let (f (fn () int)) (make-closure zero))
+     (let (f (data closure)) (construct closure zero))
      (call repeat f)))

-- unchanged: the closure is called once, and captures no cell --
  (function get ((self (fn () int))) int
    (block (open-closure self (n int)) n))
  (function program-start () int
    (block
      (let (f (fn () int)) (make-closure get 7))
      (call-closure f)))
