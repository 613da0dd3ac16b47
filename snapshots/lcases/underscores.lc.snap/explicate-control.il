; after explicate-control, language flow, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (constant print_line/lambda/text-buffer (buffer byte) (text-buffer ""))
  (constant program-start/text-buffer (buffer byte) (text-buffer "false"))
  (constant program-start/text-buffer~2 (buffer byte) (text-buffer "true"))
  (global %write<Bool>/text (data String))
  (global %write<Bool>/text~2 (data String))

  (function is_large ((input.1 long)) bool
    (blocks
      (point start.1 ()
        (block
          (let (fits.1 bool) (long*fits input.1 10L))
          (check fits.1 (fail @3:8 "integer overflow: an Int has 64 bits"))
          (let (hole.1 long) (long* input.1 10L))
          (long> hole.1 25L)))))

  (function main () (data EmptyVal)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call is_large 3L))
          (let (function.1 (fn () (data EmptyVal))) (call print<Bool> result.1))
          (call-closure function.1)))))

  (function print<Bool> ((x.1 bool)) (fn () (data EmptyVal))
    (blocks
      (point start.1 ()
        (block
          (let (result.1 (data String)) (call to_string<Bool> x.1))
          (call print_line result.1)))))

  (function print_line/lambda ((self.1 (fn () (data EmptyVal)))) (data EmptyVal)
    (blocks
      (point start.1 ()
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
          (construct EmptyVal empty_val)))))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (blocks
      (point start.1 () (make-closure print_line/lambda s.1))))

  (function to_string<Bool> ((a.1 bool)) (data String)
    (blocks
      (point start.1 ()
        (block
          (let (empty_l.1 (data String)) (construct String empty_l))
          (call %write<Bool> a.1 empty_l.1)))))

  (function %write<Bool> ((a.1 bool) (b.1 (data String))) (data String)
    (blocks
      (point start.1 () (if a.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (%write<Bool>/text~2.1 (data String)) (global %write<Bool>/text~2))
          (retain %write<Bool>/text~2.1)
          (call %append<Char> %write<Bool>/text~2.1 b.1)))
      (point else.1 ()
        (block
          (let (%write<Bool>/text.1 (data String)) (global %write<Bool>/text))
          (retain %write<Bool>/text.1)
          (call %append<Char> %write<Bool>/text.1 b.1)))))

  (function %append<Char> ((subject.1 (data String)) (back.1 (data String))) (data String)
    (blocks
      (point start.1 ()
        (match subject.1
          (case empty_l () (jump empty_l.1))
          (case non_empty_l ((x.1 int) (rest.1 (data String))) (jump non_empty_l.1))))
      (point empty_l.1 () back.1)
      (point non_empty_l.1 ()
        (block
          (dismantle subject.1 non_empty_l (rest.1) ())
          (let (result.1 (data String)) (call %append<Char> rest.1 back.1))
          (construct String non_empty_l x.1 result.1)))))

  (function encode-utf8
    ((text.1 (data String)) (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (blocks
      (point start.1 () (jump loop.1 text.1 done-buffer.1 done-start.1 done-length.1))
      (point loop.1
        ((text.2 (data String)) (done-buffer.2 (buffer byte)) (done-start.2 int) (done-length.2 int)
         )
        (match text.2
          (case empty_l () (jump empty_l.1))
          (case non_empty_l ((code.1 int) (rest.1 (data String))) (jump non_empty_l.1))))
      (point empty_l.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point non_empty_l.1 ()
        (block
          (let (less.1 bool) (int< code.1 128))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.1 (buffer byte)) (start.2 int)
            (buffer-push-back done-buffer.2 done-start.2 done-length.2 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.2 done-start.2 done-length.2 code.1 192 32))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 (buffer byte)) (chosen-start.2 int) (chosen-length.2 int))
        (jump loop.1 rest.1 chosen-buffer.2 chosen-start.2 chosen-length.2))))

  (function push-sequence
    ((done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int) (code.1 int)
     (marker.1 int) (limit.1 int)) (tuple (buffer byte) int int)
    (blocks
      (point start.1 ()
        (block
          (let (high.1 int) (int/ code.1 64))
          (let (less.1 bool) (int< high.1 limit.1))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (sum.1 int) (int+ marker.1 high.1))
          (let (converted.1 byte) (int->byte sum.1))
          (let (buffer.1 (buffer byte)) (start.2 int)
            (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
          (let (length.1 int) (int+ done-length.1 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (sum.2 int) (int+ marker.1 limit.1))
          (let (quotient.1 int) (int/ limit.1 2))
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 (buffer byte)) (chosen-start.2 int) (chosen-length.2 int))
        (block
          (let (remainder.1 int) (int% code.1 64))
          (let (sum.3 int) (int+ 128 remainder.1))
          (let (converted.2 byte) (int->byte sum.3))
          (let (buffer.2 (buffer byte)) (start.3 int)
            (buffer-push-back chosen-buffer.2 chosen-start.2 chosen-length.2 converted.2))
          (let (length.2 int) (int+ chosen-length.2 1))
          (tuple buffer.2 start.3 length.2)))))

  (function decode-utf8
    ((bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int) (done.1 (data String)))
    (data String)
    (blocks
      (point start.1 () (jump loop.1 bytes-buffer.1 bytes-start.1 bytes-length.1 done.1))
      (point loop.1
        ((bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int)
         (done.2 (data String)))
        (block
          (let (last.1 int) (int- bytes-length.2 1))
          (let (less.1 bool) (int< last.1 0))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 () done.2)
      (point else.1 ()
        (block
          (let (slot.1 int) (int+ bytes-start.2 last.1))
          (let (item.1 byte) (buffer-get bytes-buffer.2 slot.1))
          (let (final.1 int) (byte->int item.1))
          (let (less.2 bool) (int< final.1 128))
          (if less.2 (jump then.2) (jump else.2))))
      (point then.2 () (jump after.1 last.1 final.1))
      (point else.2 ()
        (block
          (let (start.2 int) (code.1 int)
            (call decode-sequence bytes-buffer.2 bytes-start.2 bytes-length.2 last.1 0 1 64))
          (jump after.1 start.2 code.1)))
      (point after.1 ((start.3 int) (code.2 int))
        (block
          (let (non_empty_l.1 (data String)) (construct String non_empty_l code.2 done.2))
          (jump loop.1 bytes-buffer.2 bytes-start.2 start.3 non_empty_l.1)))))

  (function decode-sequence
    ((bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int) (at.1 int) (low.1 int)
     (scale.1 int) (limit.1 int)) (tuple int int)
    (blocks
      (point start.1 ()
        (jump loop.1 bytes-buffer.1 bytes-start.1 bytes-length.1 at.1 low.1 scale.1 limit.1))
      (point loop.1
        ((bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int) (at.2 int)
         (low.2 int) (scale.2 int) (limit.2 int))
        (block
          (let (less.1 bool) (int< at.2 0))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 () (jump after.1 0))
      (point else.1 ()
        (block
          (let (slot.1 int) (int+ bytes-start.2 at.2))
          (let (item.1 byte) (buffer-get bytes-buffer.2 slot.1))
          (let (this.1 int) (byte->int item.1))
          (jump after.1 this.1)))
      (point after.1 ((this.2 int))
        (block
          (let (quotient.1 int) (int/ this.2 64))
          (let (equal.1 bool) (int= quotient.1 2))
          (let (greater.1 bool) (int> limit.2 8))
          (let (both.1 bool) (bool-and equal.1 greater.1))
          (if both.1 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (let (difference.1 int) (int- at.2 1))
          (let (difference.2 int) (int- this.2 128))
          (let (product.1 int) (int* scale.2 difference.2))
          (let (sum.1 int) (int+ low.2 product.1))
          (let (product.2 int) (int* scale.2 64))
          (let (quotient.2 int) (int/ limit.2 2))
          (jump loop.1 bytes-buffer.2 bytes-start.2 bytes-length.2 difference.1 sum.1 product.2
            quotient.2)))
      (point else.2 ()
        (block
          (let (product.3 int) (int* 2 limit.2))
          (let (difference.3 int) (int- 256 product.3))
          (let (high.1 int) (int- this.2 difference.3))
          (let (product.4 int) (int* scale.2 high.1))
          (let (code.1 int) (int+ low.2 product.4))
          (let (equal.2 bool) (int= limit.2 32))
          (if equal.2 (jump then.3) (jump else.3))))
      (point then.3 () (jump after.2 128))
      (point else.3 ()
        (block
          (let (equal.3 bool) (int= limit.2 16))
          (if equal.3 (jump then.4) (jump else.4))))
      (point then.4 () (jump after.2 2048))
      (point else.4 () (jump after.2 65536))
      (point after.2 ((chosen.1 int))
        (block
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
          (if both.4 (jump then.5) (jump else.5))))
      (point then.5 () (tuple at.2 code.1))
      (point else.5 ()
        (block
          (let (difference.4 int) (int- bytes-length.2 1))
          (tuple difference.4 65533)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global program-start/text-buffer))
          (let (empty_l.1 (data String)) (construct String empty_l))
          (let (result.1 (data String)) (call decode-utf8 buffer.1 0 5 empty_l.1))
          (do (set-global %write<Bool>/text result.1))
          (let (buffer.2 (buffer byte)) (global program-start/text-buffer~2))
          (let (empty_l.2 (data String)) (construct String empty_l))
          (let (result.2 (data String)) (call decode-utf8 buffer.2 0 4 empty_l.2))
          (do (set-global %write<Bool>/text~2 result.2))
          (let (result.3 (data EmptyVal)) (call main))
          0)))))
