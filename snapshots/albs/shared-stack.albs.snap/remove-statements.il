; after remove-statements, language core, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (if (int= n.1 0)
      (list-length (list (list int) (list-drop stack.1 (bool->int (int!= (list-length stack.1) 0))))
        )
      (int+
        (int+ (call count (int- n.1 1) (list-push-front stack.1 1))
          (call count (int- n.1 1) (list-push-front stack.1 2)))
        (block
          (check (int!= (list-length stack.1) 0) (fail @4:69 "head of an empty list"))
          (list-get stack.1 0)))))

  (function rest ((stack.1 (list int))) (list (list int))
    (list (list int) (list-drop stack.1 (bool->int (int!= (list-length stack.1) 0)))))

  (function program-start () int
    (block
      (do
        (call print/int
          (int+ (call count 2 (list int 5))
            (list-length
              (block
                (let (list.1 (list (list int)))
                  (call rest (call cast/<chr>/<int> (read-text) 0 (list int))))
                (check (int!= (list-length list.1) 0) (fail @7:33 "head of an empty list"))
                (list-get list.1 0))))))
      0))

  ; library code
  (function cast/<chr>/<int> ((xs.1 (list byte)) (i.1 int) (done.1 (list int))) (list int)
    (if (int>= i.1 (list-length xs.1))
      done.1
      (call cast/<chr>/<int> xs.1 (int+ i.1 1)
        (list-push-back done.1 (byte->int (list-get xs.1 i.1))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
