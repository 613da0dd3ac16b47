; after select-layouts, language core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () (data EmptyVal)
    (block
      (let (function.1 (fn () (data EmptyVal)))
        (call print_line
          (block
            (let (item.1 (data String)) (item.2 (data String))
              (call swap<String>
                (construct String non_empty_l
                  (block
                    (let (item.3 int) (item.4 int) (call swap<Char> 97 98))
                    item.3) (construct String empty_l))
                (construct String non_empty_l 99 (construct String empty_l))))
            item.2)))
      (apply function.1)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal)
      (block
        (do (write-text (call encode-utf8 s.1 (text ""))))
        (do (write-byte 10b))
        (construct EmptyVal empty_val))))

  (function swap<String> ((a.1 (data String)) (b.1 (data String)))
    (tuple (data String) (data String))
    (tuple b.1 a.1))

  (function swap<Char> ((a.1 int) (b.1 int)) (tuple int int)
    (tuple b.1 a.1))

  (function encode-utf8 ((text.1 (data String)) (done.1 (list byte))) (list byte)
    (match text.1
      (case empty_l () done.1)
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (call encode-utf8 rest.1
          (if (int< code.1 128)
            (list-push-back done.1 (int->byte code.1))
            (call push-sequence done.1 code.1 192 32))))))

  (function push-sequence ((done.1 (list byte)) (code.1 int) (marker.1 int) (limit.1 int))
    (list byte)
    (block
      (let (high.1 int) (int/ code.1 64))
      (list-push-back
        (if (int< high.1 limit.1)
          (list-push-back done.1 (int->byte (int+ marker.1 high.1)))
          (call push-sequence done.1 high.1 (int+ marker.1 limit.1) (int/ limit.1 2)))
        (int->byte (int+ 128 (int% code.1 64))))))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0)))
