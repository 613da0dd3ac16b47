; after normalize, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (global %write<Bool>/text (data String))
  (global %write<Bool>/text~2 (data String))

  (function switch ((lamp.1 bool) (lamp.2 long)) (tuple bool long)
    (block
      (let (new.1 bool) (call not lamp.1))
      (tuple new.1 lamp.2)))

  (function main () (data EmptyVal)
    (block
      (let (item.1 bool) (item.2 long) (call switch false 3L))
      (let (function.1 (fn () (data EmptyVal))) (call print<Bool> item.1))
      (apply function.1)))

  (function not ((subject.1 bool)) bool
    (if subject.1 false true))

  (function print<Bool> ((x.1 bool)) (fn () (data EmptyVal))
    (block
      (let (result.1 (data String)) (call to_string<Bool> x.1))
      (call print_line result.1)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal)
      (block
        (let (text.1 (list byte)) (text ""))
        (let (result.1 (list byte)) (call encode-utf8 s.1 text.1))
        (do (write-text result.1))
        (do (write-byte 10b))
        (construct EmptyVal empty_val))))

  (function to_string<Bool> ((a.1 bool)) (data String)
    (block
      (let (empty_l.1 (data String)) (construct String empty_l))
      (call %write<Bool> a.1 empty_l.1)))

  (function %write<Bool> ((a.1 bool) (b.1 (data String))) (data String)
    (if a.1
      (block
        (let (%write<Bool>/text~2.1 (data String)) (global %write<Bool>/text~2))
        (call %append<Char> %write<Bool>/text~2.1 b.1))
      (block
        (let (%write<Bool>/text.1 (data String)) (global %write<Bool>/text))
        (call %append<Char> %write<Bool>/text.1 b.1))))

  (function %append<Char> ((subject.1 (data String)) (back.1 (data String))) (data String)
    (match subject.1
      (case empty_l () back.1)
      (case non_empty_l ((x.1 int) (rest.1 (data String)))
        (block
          (let (result.1 (data String)) (call %append<Char> rest.1 back.1))
          (construct String non_empty_l x.1 result.1)))))

  (function encode-utf8 ((text.1 (data String)) (done.1 (list byte))) (list byte)
    (match text.1
      (case empty_l () done.1)
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (block
          (let (less.1 bool) (int< code.1 128))
          (let (chosen.1 (list byte))
            (if less.1
              (block
                (let (converted.1 byte) (int->byte code.1))
                (list-push-back done.1 converted.1))
              (call push-sequence done.1 code.1 192 32)))
          (call encode-utf8 rest.1 chosen.1)))))

  (function push-sequence ((done.1 (list byte)) (code.1 int) (marker.1 int) (limit.1 int))
    (list byte)
    (block
      (let (high.1 int) (int/ code.1 64))
      (let (less.1 bool) (int< high.1 limit.1))
      (let (chosen.1 (list byte))
        (if less.1
          (block
            (let (sum.1 int) (int+ marker.1 high.1))
            (let (converted.1 byte) (int->byte sum.1))
            (list-push-back done.1 converted.1))
          (block
            (let (sum.2 int) (int+ marker.1 limit.1))
            (let (quotient.1 int) (int/ limit.1 2))
            (call push-sequence done.1 high.1 sum.2 quotient.1))))
      (let (remainder.1 int) (int% code.1 64))
      (let (sum.3 int) (int+ 128 remainder.1))
      (let (converted.2 byte) (int->byte sum.3))
      (list-push-back chosen.1 converted.2)))

  (function decode-utf8 ((bytes.1 (list byte)) (done.1 (data String))) (data String)
    (block
      (let (length.1 int) (list-length bytes.1))
      (let (last.1 int) (int- length.1 1))
      (let (less.1 bool) (int< last.1 0))
      (if less.1 done.1
        (block
          (let (item.1 byte) (list-get bytes.1 last.1))
          (let (final.1 int) (byte->int item.1))
          (let (less.2 bool) (int< final.1 128))
          (let (start.1 int) (code.1 int)
            (if less.2 (tuple last.1 final.1) (call decode-sequence bytes.1 last.1 0 1 64)))
          (let (list.1 (list byte)) (list-take bytes.1 start.1))
          (let (non_empty_l.1 (data String)) (construct String non_empty_l code.1 done.1))
          (call decode-utf8 list.1 non_empty_l.1)))))

  (function decode-sequence
    ((bytes.1 (list byte)) (at.1 int) (low.1 int) (scale.1 int) (limit.1 int)) (tuple int int)
    (block
      (let (less.1 bool) (int< at.1 0))
      (let (this.1 int)
        (if less.1 0
          (block
            (let (item.1 byte) (list-get bytes.1 at.1))
            (byte->int item.1))))
      (let (quotient.1 int) (int/ this.1 64))
      (let (equal.1 bool) (int= quotient.1 2))
      (let (greater.1 bool) (int> limit.1 8))
      (let (both.1 bool) (bool-and equal.1 greater.1))
      (if both.1
        (block
          (let (difference.1 int) (int- at.1 1))
          (let (difference.2 int) (int- this.1 128))
          (let (product.1 int) (int* scale.1 difference.2))
          (let (sum.1 int) (int+ low.1 product.1))
          (let (product.2 int) (int* scale.1 64))
          (let (quotient.2 int) (int/ limit.1 2))
          (call decode-sequence bytes.1 difference.1 sum.1 product.2 quotient.2))
        (block
          (let (product.3 int) (int* 2 limit.1))
          (let (difference.3 int) (int- 256 product.3))
          (let (high.1 int) (int- this.1 difference.3))
          (let (product.4 int) (int* scale.1 high.1))
          (let (code.1 int) (int+ low.1 product.4))
          (let (equal.2 bool) (int= limit.1 32))
          (let (chosen.1 int)
            (if equal.2 128
              (block
                (let (equal.3 bool) (int= limit.1 16))
                (if equal.3 2048 65536))))
          (let (shortest.1 bool) (int>= code.1 chosen.1))
          (let (less.2 bool) (int< code.1 1114112))
          (let (quotient.3 int) (int/ code.1 2048))
          (let (unequal.1 bool) (int!= quotient.3 27))
          (let (exists.1 bool) (bool-and less.2 unequal.1))
          (let (at-least.1 bool) (int>= high.1 0))
          (let (less.3 bool) (int< high.1 limit.1))
          (let (both.2 bool) (bool-and at-least.1 less.3))
          (let (both.3 bool) (bool-and shortest.1 exists.1))
          (let (both.4 bool) (bool-and both.2 both.3))
          (if both.4
            (tuple at.1 code.1)
            (block
              (let (length.1 int) (list-length bytes.1))
              (let (difference.4 int) (int- length.1 1))
              (tuple difference.4 65533)))))))

  (function program-start () int
    (block
      (let (text.1 (list byte)) (text "false"))
      (let (empty_l.1 (data String)) (construct String empty_l))
      (let (result.1 (data String)) (call decode-utf8 text.1 empty_l.1))
      (do (set-global %write<Bool>/text result.1))
      (let (text.2 (list byte)) (text "true"))
      (let (empty_l.2 (data String)) (construct String empty_l))
      (let (result.2 (data String)) (call decode-utf8 text.2 empty_l.2))
      (do (set-global %write<Bool>/text~2 result.2))
      (let (result.3 (data EmptyVal)) (call main))
      0)))
