; after remove-statements, language core, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (if (int= (list-length xs.1) 0)
      0
      (block
        (let (rest.1 (list int)) (list-drop xs.1 (bool->int (int!= (list-length xs.1) 0))))
        (int+
          (int+
            (block
              (let (list.1 (list int)) (list-push-front rest.1 1))
              (check (int!= (list-length list.1) 0) (fail @5:9 "head of an empty list"))
              (list-get list.1 0))
            (block
              (let (list.2 (list int)) (list-push-front rest.1 2))
              (check (int!= (list-length list.2) 0) (fail @5:29 "head of an empty list"))
              (list-get list.2 0))) (call tries rest.1)))))

  (function program-start () int
    (block
      (do (call print/int (call tries (list int 7 8 9))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
