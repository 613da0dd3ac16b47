; after expand-objects, language machine, source lcases, format 1
(program
  (static main/non_empty_l 268435456 1 1L 97 0)
  (static print_string/lambda/text-buffer 268435456 65001 0 0 0 1 (text ""))

  (function main () address
    (blocks
      (point start.1 ()
        (block
          (let (non_empty_l.1 address) (address-of main/non_empty_l))
          (do (retain-any non_empty_l.1))
          (let (action.1 address) (call wrap_with_io<String> non_empty_l.1))
          (let (code.1 address) (load field address action.1 8))
          (let (letter.1 address) (call-address address code.1 action.1))
          (let (result.1 address) (call print_string letter.1))
          (let (code.2 address) (load field address result.1 8))
          (let (done.1 address) (call-address address code.2 result.1))
          (call do_nothing)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call main))
          0))))

  ; library code
  (function wrap_with_io<String>/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (x.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-any x.1))
          (jump dismantled.1)))
      (point dismantled.1 () x.1)))

  (function wrap_with_io<String> ((x.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 1))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<String>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function print_string/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (s.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-any s.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (buffer.1 address) (address-of print_string/lambda/text-buffer))
          (let (count.1 int) (bounds.1 long) (mark-buffer buffer.1))
          (do (retain-object buffer.1))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call encode-utf8 s.1 buffer.1 0 0))
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (do (release-any s.1))
          (do (albsc_write_bytes result-buffer.1 result-start.1 result-length.1))
          (do (release-flat result-buffer.1))
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (long->address 1L)))))

  (function print_string ((s.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 1))
          (do (store field result.1 16 s.1))
          (let (code.1 address) (function-ref print_string/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function do_nothing () address
    (blocks
      (point start.1 () (long->address 1L))))

  (function encode-utf8
    ((text.1 address) (done-buffer.1 address) (done-start.1 int) (done-length.1 int))
    (tuple address int int)
    (blocks
      (point start.1 () (jump loop.1 text.1 done-buffer.1 done-start.1 done-length.1))
      (point loop.1
        ((text.2 address) (done-buffer.2 address) (done-start.2 int) (done-length.2 int))
        (block
          (let (word.1 long) (address->long text.2))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump empty_l.1) (jump open-non_empty_l.1))))
      (point open-non_empty_l.1 ()
        (block
          (let (code.1 int) (load field int text.2 16))
          (let (rest.1 address) (load field address text.2 8))
          (jump non_empty_l.1)))
      (point empty_l.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point non_empty_l.1 ()
        (block
          (let (less.1 bool) (int< code.1 128))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.1 address) (start.2 int)
            (push-back done-buffer.2 done-start.2 done-length.2 true true))
          (let (last.1 int) (int+ start.2 done-length.2))
          (let (slot.1 address) (element buffer.1 last.1 1L))
          (do (store slot slot.1 24 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (chosen-buffer.1 address) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.2 done-start.2 done-length.2 code.1 192 32))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 address) (chosen-start.2 int) (chosen-length.2 int))
        (jump loop.1 rest.1 chosen-buffer.2 chosen-start.2 chosen-length.2))))

  (function push-sequence
    ((done-buffer.1 address) (done-start.1 int) (done-length.1 int) (code.1 int) (marker.1 int)
     (limit.1 int)) (tuple address int int)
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
          (let (buffer.1 address) (start.2 int)
            (push-back done-buffer.1 done-start.1 done-length.1 true true))
          (let (last.1 int) (int+ start.2 done-length.1))
          (let (slot.1 address) (element buffer.1 last.1 1L))
          (do (store slot slot.1 24 converted.1))
          (let (length.1 int) (int+ done-length.1 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (sum.2 int) (int+ marker.1 limit.1))
          (let (quotient.1 int) (int/ limit.1 2))
          (let (chosen-buffer.1 address) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 address) (chosen-start.2 int) (chosen-length.2 int))
        (block
          (let (remainder.1 int) (int% code.1 64))
          (let (sum.3 int) (int+ 128 remainder.1))
          (let (converted.2 byte) (int->byte sum.3))
          (let (buffer.2 address) (start.3 int)
            (push-back chosen-buffer.2 chosen-start.2 chosen-length.2 true true))
          (let (last.2 int) (int+ start.3 chosen-length.2))
          (let (slot.2 address) (element buffer.2 last.2 1L))
          (do (store slot slot.2 24 converted.2))
          (let (length.2 int) (int+ chosen-length.2 1))
          (tuple buffer.2 start.3 length.2)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
