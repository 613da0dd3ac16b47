; after loop-self-calls, language fused, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Possibly<Bool> (case the_value bool) (case no_value))
  (constant print_line/lambda/text-buffer (buffer byte) (text-buffer ""))
  (constant program-start/text-buffer (buffer byte) (text-buffer "silence"))
  (constant program-start/text-buffer~2 (buffer byte) (text-buffer "click"))
  (global sound<Possibly<Bool>>/text (data String))
  (global sound<Bool>/text (data String))

  (function main () (data EmptyVal)
    (block
      (let (the_value.1 (data Possibly<Bool>)) (construct Possibly<Bool> the_value true))
      (let (result.1 (data String)) (call sound<Possibly<Bool>> the_value.1))
      (let (function.1 (fn () (data EmptyVal))) (call print_line result.1))
      (call-closure function.1)))

  (function print_line/lambda ((self.1 (fn () (data EmptyVal)))) (data EmptyVal)
    (block
      (open-closure self.1 (s.1 (data String)))
      (dismantle self.1 print_line/lambda (s.1) ())
      (let (buffer.1 (buffer byte)) (global print_line/lambda/text-buffer))
      (retain buffer.1)
      (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
        (call encode-utf8 s.1 buffer.1 0 0))
      (release s.1)
      (do (write-bytes result-buffer.1 result-start.1 result-length.1))
      (release result-buffer.1)
      (do (write-byte 10b))
      (construct EmptyVal empty_val)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (make-closure print_line/lambda s.1))

  (function sound<Possibly<Bool>> ((subject.1 (data Possibly<Bool>))) (data String)
    (match subject.1
      (case the_value ((x.1 bool)) (call sound<Bool> x.1))
      (case no_value ()
        (block
          (let (result.1 (data String)) (global sound<Possibly<Bool>>/text))
          (retain result.1)
          result.1))))

  (function sound<Bool> ((unused.1 bool)) (data String)
    (block
      (let (result.1 (data String)) (global sound<Bool>/text))
      (retain result.1)
      result.1))

  (function encode-utf8
    ((text.1 (data String)) (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (join (jump loop.1 text.1 done-buffer.1 done-start.1 done-length.1)
      (point loop.1
        ((text.2 (data String)) (done-buffer.2 (buffer byte)) (done-start.2 int) (done-length.2 int)
         )
        (match text.2
          (case empty_l () (tuple done-buffer.2 done-start.2 done-length.2))
          (case non_empty_l ((code.1 int) (rest.1 (data String)))
            (block
              (let (less.1 bool) (int< code.1 128))
              (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
                (if less.1
                  (block
                    (let (converted.1 byte) (int->byte code.1))
                    (let (buffer.1 (buffer byte)) (start.1 int)
                      (buffer-push-back done-buffer.2 done-start.2 done-length.2 converted.1))
                    (let (length.1 int) (int+ done-length.2 1))
                    (tuple buffer.1 start.1 length.1))
                  (call push-sequence done-buffer.2 done-start.2 done-length.2 code.1 192 32)))
              (jump loop.1 rest.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))))))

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
      (tuple buffer.2 start.2 length.2)))

  (function decode-utf8
    ((bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int) (done.1 (data String)))
    (data String)
    (join (jump loop.1 bytes-buffer.1 bytes-start.1 bytes-length.1 done.1)
      (point loop.1
        ((bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int)
         (done.2 (data String)))
        (block
          (let (last.1 int) (int- bytes-length.2 1))
          (let (less.1 bool) (int< last.1 0))
          (if less.1 done.2
            (block
              (let (slot.1 int) (int+ bytes-start.2 last.1))
              (let (item.1 byte) (buffer-get bytes-buffer.2 slot.1))
              (let (final.1 int) (byte->int item.1))
              (let (less.2 bool) (int< final.1 128))
              (let (start.1 int) (code.1 int)
                (if less.2
                  (tuple last.1 final.1)
                  (call decode-sequence bytes-buffer.2 bytes-start.2 bytes-length.2 last.1 0 1 64)))
              (let (non_empty_l.1 (data String)) (construct String non_empty_l code.1 done.2))
              (jump loop.1 bytes-buffer.2 bytes-start.2 start.1 non_empty_l.1)))))))

  (function decode-sequence
    ((bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int) (at.1 int) (low.1 int)
     (scale.1 int) (limit.1 int)) (tuple int int)
    (join (jump loop.1 bytes-buffer.1 bytes-start.1 bytes-length.1 at.1 low.1 scale.1 limit.1)
      (point loop.1
        ((bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int) (at.2 int)
         (low.2 int) (scale.2 int) (limit.2 int))
        (block
          (let (less.1 bool) (int< at.2 0))
          (let (this.1 int)
            (if less.1 0
              (block
                (let (slot.1 int) (int+ bytes-start.2 at.2))
                (let (item.1 byte) (buffer-get bytes-buffer.2 slot.1))
                (byte->int item.1))))
          (let (quotient.1 int) (int/ this.1 64))
          (let (equal.1 bool) (int= quotient.1 2))
          (let (greater.1 bool) (int> limit.2 8))
          (let (both.1 bool) (bool-and equal.1 greater.1))
          (if both.1
            (block
              (let (difference.1 int) (int- at.2 1))
              (let (difference.2 int) (int- this.1 128))
              (let (product.1 int) (int* scale.2 difference.2))
              (let (sum.1 int) (int+ low.2 product.1))
              (let (product.2 int) (int* scale.2 64))
              (let (quotient.2 int) (int/ limit.2 2))
              (jump loop.1 bytes-buffer.2 bytes-start.2 bytes-length.2 difference.1 sum.1 product.2
                quotient.2))
            (block
              (let (product.3 int) (int* 2 limit.2))
              (let (difference.3 int) (int- 256 product.3))
              (let (high.1 int) (int- this.1 difference.3))
              (let (product.4 int) (int* scale.2 high.1))
              (let (code.1 int) (int+ low.2 product.4))
              (let (equal.2 bool) (int= limit.2 32))
              (let (chosen.1 int)
                (if equal.2 128
                  (block
                    (let (equal.3 bool) (int= limit.2 16))
                    (if equal.3 2048 65536))))
              (let (shortest.1 bool) (int>= code.1 chosen.1))
              (let (less.2 bool) (int< code.1 1114112))
              (let (quotient.3 int) (int/ code.1 2048))
              (let (unequal.1 bool) (int!= quotient.3 27))
              (let (exists.1 bool) (bool-and less.2 unequal.1))
              (let (at-least.1 bool) (int>= high.1 0))
              (let (less.3 bool) (int< high.1 limit.2))
              (let (both.2 bool) (bool-and at-least.1 less.3))
              (let (both.3 bool) (bool-and shortest.1 exists.1))
              (let (both.4 bool) (bool-and both.2 both.3))
              (if both.4
                (tuple at.2 code.1)
                (block
                  (let (difference.4 int) (int- bytes-length.2 1))
                  (tuple difference.4 65533)))))))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (global program-start/text-buffer))
      (let (empty_l.1 (data String)) (construct String empty_l))
      (let (result.1 (data String)) (call decode-utf8 buffer.1 0 7 empty_l.1))
      (do (set-global sound<Possibly<Bool>>/text result.1))
      (let (buffer.2 (buffer byte)) (global program-start/text-buffer~2))
      (let (empty_l.2 (data String)) (construct String empty_l))
      (let (result.2 (data String)) (call decode-utf8 buffer.2 0 5 empty_l.2))
      (do (set-global sound<Bool>/text result.2))
      (let (result.3 (data EmptyVal)) (call main))
      0)))
