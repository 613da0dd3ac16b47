; after normalize, language normal, source albs, format 1
(program
  (function main ((args.1 (list (list byte)))) int
    (list-length args.1))

  (function program-start () int
    (block
      (let (list.1 (list (list byte))) (list (list byte)))
      (let (result.1 (list (list byte))) (call arguments-from 0 list.1))
      (call main result.1)))

  ; library code
  (function arguments-from ((i.1 int) (args.1 (list (list byte)))) (list (list byte))
    (block
      (let (count.1 int) (argument-count))
      (let (at-least.1 bool) (int>= i.1 count.1))
      (if at-least.1 args.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (list.1 (list byte)) (argument-text i.1))
          (let (list.2 (list (list byte))) (list-push-back args.1 list.1))
          (call arguments-from sum.1 list.2))))))
