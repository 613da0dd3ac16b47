; after select-layouts, language core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () (data EmptyVal)
    (block
      (let (action.1 (fn () (data String)))
        (call wrap_with_io<String> (construct String non_empty_l 97 (construct String empty_l))))
      (let (letter.1 (data String)) (apply action.1))
      (let (done.1 (data EmptyVal)) (apply (call print_string letter.1)))
      (call do_nothing)))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function wrap_with_io<String> ((x.1 (data String))) (fn () (data String))
    (lambda () (data String) x.1))

  (function print_string ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal) (call %put s.1)))

  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val))

  (function %put ((text.1 (data String))) (data EmptyVal)
    (block
      (do (write-text (call encode-utf8 text.1 (text ""))))
      (construct EmptyVal empty_val)))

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
        (int->byte (int+ 128 (int% code.1 64)))))))
