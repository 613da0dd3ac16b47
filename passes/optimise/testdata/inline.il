-- a small function of a list moves into a caller that runs twice --
  (function size ((xs (list int))) int (list-length xs))
  (function count ((n int)) int
    (block
      (let (pair (list int)) (list int n n))
-     (call size pair)))
+     (list-length pair)))
  (function program-start () int
    (block
      (let (two int) (call count 1))
      (call count two)))

-- unchanged: the call runs only once --
  (function size ((xs (list int))) int (list-length xs))
  (function program-start () int
    (block
      (let (pair (list int)) (list int 1 1))
      (call size pair)))

-- unchanged: a function of scalars is left to LLVM --
  (function twice ((n int)) int (int+ n n))
  (function caller ((n int)) int (call twice n))

-- unchanged: the function calls itself --
  (function spin ((xs (list int))) int (call spin xs))
  (function caller ((xs (list int))) int (call spin xs))

-- unchanged: the call only prepares an error message --
  (function size ((xs (list int))) int (list-length xs))
  (function complain ((xs (list int))) int
    (block
      (let (n int) (call size xs))
      (fail "{} items too many" n)))
