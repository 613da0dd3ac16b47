; after unroll-recursion, language normal, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (let (less.1 bool) (int< n.1 2))
      (if less.1 1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (less.2 bool) (int< difference.1 2))
          (let (result.1 int)
            (if less.2 1
              (block
                (let (difference.2 int) (int- difference.1 1))
                (let (less.3 bool) (int< difference.2 2))
                (let (result.2 int)
                  (if less.3 1
                    (block
                      (let (difference.3 int) (int- difference.2 1))
                      (let (result.3 int) (call stairs difference.3))
                      (let (difference.4 int) (int- difference.2 2))
                      (let (result.4 int) (call stairs difference.4))
                      (int+ result.3 result.4))))
                (let (difference.5 int) (int- difference.1 2))
                (let (less.4 bool) (int< difference.5 2))
                (let (result.5 int)
                  (if less.4 1
                    (block
                      (let (difference.6 int) (int- difference.5 1))
                      (let (result.6 int) (call stairs difference.6))
                      (let (difference.7 int) (int- difference.5 2))
                      (let (result.7 int) (call stairs difference.7))
                      (int+ result.6 result.7))))
                (int+ result.2 result.5))))
          (let (difference.8 int) (int- n.1 2))
          (let (less.5 bool) (int< difference.8 2))
          (let (result.8 int)
            (if less.5 1
              (block
                (let (difference.9 int) (int- difference.8 1))
                (let (less.6 bool) (int< difference.9 2))
                (let (result.9 int)
                  (if less.6 1
                    (block
                      (let (difference.10 int) (int- difference.9 1))
                      (let (result.10 int) (call stairs difference.10))
                      (let (difference.11 int) (int- difference.9 2))
                      (let (result.11 int) (call stairs difference.11))
                      (int+ result.10 result.11))))
                (let (difference.12 int) (int- difference.8 2))
                (let (less.7 bool) (int< difference.12 2))
                (let (result.12 int)
                  (if less.7 1
                    (block
                      (let (difference.13 int) (int- difference.12 1))
                      (let (result.13 int) (call stairs difference.13))
                      (let (difference.14 int) (int- difference.12 2))
                      (let (result.14 int) (call stairs difference.14))
                      (int+ result.13 result.14))))
                (int+ result.9 result.12))))
          (int+ result.1 result.8)))))

  (function program-start () int
    (block
      (let (result.1 int) (call stairs 5))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
