-- what follows a check for an array moves into its arm --
  (data value (case null) (case array (array int)))
  (function next ((row (data value))) int
-   (block
-     (let (item int) (match row (case array ((items (array int))) (array-get items 0)) (else (fail "no array"))))
-     (int+ item 1)))
+   (match row
+     (case array ((items (array int))) (block (let (item int) (array-get items 0)) (int+ item 1)))
+     (else (fail "no array"))))

-- a second check of the same value adds no depth --
  (data value (case null) (case array (array int)))
  (function sum ((row (data value))) int
-   (block
-     (let (left int) (match row (case array ((items (array int))) (array-get items 0)) (else (fail "first"))))
+   (match row
+     (case array ((items (array int)))
+       (block
+         (let (left int) (array-get items 0))
          (let (right int) (match row (case array ((again (array int))) (array-get again 1)) (else (fail "second"))))
-     (int+ left right)))
+         (int+ left right)))
+     (else (fail "first"))))

-- unchanged: the code after it is also reached without an array --
  (data value (case null) (case array (array int)))
  (function next ((row (data value))) int
    (block
      (let (item int) (match row (case array ((items (array int))) (array-get items 0)) (else 0)))
      (int+ item 1)))
