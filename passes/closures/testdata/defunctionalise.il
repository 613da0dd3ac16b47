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

-- unchanged: no closure captures a cell --
  (function get ((self (fn () int))) int
    (block (open-closure self (n int)) n))
  (function program-start () int
    (block
      (let (f (fn () int)) (make-closure get 7))
      (call-closure f)))
