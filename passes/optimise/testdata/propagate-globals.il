-- a global that is only set to a literal is that literal --
  (global base int)
  (function program-start () int
    (block
      (do (set-global base 10))
-     (global base)))
+     10))

-- unchanged: it is set in two places --
  (global level int mutable)
  (function program-start () int
    (block
      (do (set-global level 1))
      (do (set-global level 2))
      (global level)))

-- unchanged: its value is computed --
  (global base int)
  (function program-start () int
    (block
      (let (ten int) (int* 2 5))
      (do (set-global base ten))
      (global base)))
