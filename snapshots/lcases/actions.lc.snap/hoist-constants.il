; after hoist-constants, language static, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (constant String/empty_l (data String) (construct String empty_l))
  (constant main/non_empty_l (data String)
    (construct String non_empty_l 97 (global String/empty_l)))
  (constant print_string/lambda/text-buffer (buffer byte) (text-buffer ""))

  (function main () (data EmptyVal)
    (block
      (let (non_empty_l.1 (data String)) (global main/non_empty_l))
      (let (action.1 (fn () (data String))) (call wrap_with_io<String> non_empty_l.1))
      (let (letter.1 (data String)) (call-closure action.1))
      (let (result.1 (fn () (data EmptyVal))) (call print_string letter.1))
      (let (done.1 (data EmptyVal)) (call-closure result.1))
      (call do_nothing)))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function wrap_with_io<String>/lambda ((self.1 (fn () (data String)))) (data String)
    (block
      (open-closure self.1 (x.1 (data String)))
      x.1))

  (function wrap_with_io<String> ((x.1 (data String))) (fn () (data String))
    (make-closure wrap_with_io<String>/lambda x.1))

  (function print_string/lambda ((self.1 (fn () (data EmptyVal)))) (data EmptyVal)
    (block
      (open-closure self.1 (s.1 (data String)))
      (let (buffer.1 (buffer byte)) (global print_string/lambda/text-buffer))
      (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
        (call encode-utf8 s.1 buffer.1 0 0))
      (do (write-bytes result-buffer.1 result-start.1 result-length.1))
      (construct EmptyVal empty_val)))

  (function print_string ((s.1 (data String))) (fn () (data EmptyVal))
    (make-closure print_string/lambda s.1))

  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val))

  (function encode-utf8
    ((text.1 (data String)) (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (match text.1
      (case empty_l () (tuple done-buffer.1 done-start.1 done-length.1))
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (block
          (let (less.1 bool) (int< code.1 128))
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (if less.1
              (block
                (let (converted.1 byte) (int->byte code.1))
                (let (buffer.1 (buffer byte)) (start.1 int)
                  (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
                (let (length.1 int) (int+ done-length.1 1))
                (tuple buffer.1 start.1 length.1))
              (call push-sequence done-buffer.1 done-start.1 done-length.1 code.1 192 32)))
          (call encode-utf8 rest.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))))

  (function push-sequence
    ((done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int) (code.1 int)
     (marker.1 int) (limit.1 int)) (tuple (buffer byte) int int)
    (block
      (let (high.1 int) (int/ code.1 64))
      (let (less.1 bool) (int< high.1 limit.1))
      (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
        (if less.1
          (block
            (let (sum.1 int) (int+ marker.1 high.1))
            (let (converted.1 byte) (int->byte sum.1))
            (let (buffer.1 (buffer byte)) (start.1 int)
              (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
            (let (length.1 int) (int+ done-length.1 1))
            (tuple buffer.1 start.1 length.1))
          (block
            (let (sum.2 int) (int+ marker.1 limit.1))
            (let (quotient.1 int) (int/ limit.1 2))
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))))
      (let (remainder.1 int) (int% code.1 64))
      (let (sum.3 int) (int+ 128 remainder.1))
      (let (converted.2 byte) (int->byte sum.3))
      (let (buffer.2 (buffer byte)) (start.2 int)
        (buffer-push-back chosen-buffer.1 chosen-start.1 chosen-length.1 converted.2))
      (let (length.2 int) (int+ chosen-length.1 1))
      (tuple buffer.2 start.2 length.2))))
