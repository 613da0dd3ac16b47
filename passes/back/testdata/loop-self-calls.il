-- a tail call of the function itself becomes a jump --
- (function finish ((again bool)) int
-   (if again (call finish false) 7))
+ (function finish ((again.1 bool)) int
+   (join (jump loop again.1)
+     (point loop ((again.2 bool))
+       (if again.2 (jump loop false) 7))))
  (function program-start () int (call finish true))

-- a parameter that never changes stays out of the loop --
  (function spin ((n int)) int
-   (call spin n))
+   (join (jump loop) (point loop () (jump loop))))

-- unchanged: there is work left after the call --
  (function depth ((more bool)) int
    (if more
      (block
        (let (below int) (call depth false))
        (int+ below 1))
      0))

-- unchanged: the tail call is of another function --
  (function ping () int (call pong))
  (function pong () int (call ping))
